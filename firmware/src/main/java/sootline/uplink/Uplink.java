package sootline.uplink;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.acquisition.WallClock;
import sootline.command.Commands;
import sootline.monitor.LinkState;
import sootline.provisioning.MqttSettings;
import sootline.store.Store;

/** The thread that keeps a connection to the broker, and makes a new one whenever it fails. */
public final class Uplink implements AutoCloseable {
  private static final long FIRST_PAUSE_MS = 250;
  private static final long LONGEST_PAUSE_MS = 10_000;

  /** A link that lasted this long was a good one: the back-off and the log start afresh. */
  private static final long STABLE_NANOS = TimeUnit.SECONDS.toNanos(30);

  private static final long CERTIFICATE_LOOK_NANOS = TimeUnit.HOURS.toNanos(1);

  private final MqttSettings settings;
  private final String device;
  private final WallClock wall;
  private final Semaphore news = new Semaphore(0);
  private final Delivery delivery;
  private final Presence presence;
  private final RemoteCommands remote;
  private final Thread thread = new Thread(this::work, "uplink");
  private volatile LinkState state = new LinkState(true, false, "connecting", List.of());
  private volatile @Nullable BrokerLink current;
  private volatile boolean closing;
  private Optional<X509Certificate> brokerCertificate = Optional.empty();
  private int failures;

  public Uplink(
      MqttSettings settings,
      String device,
      Store store,
      Commands commands,
      Supplier<? extends JsonNode> status,
      WallClock wall) {
    this.settings = settings;
    this.device = device;
    this.wall = wall;
    String prefix = "sootline/" + device + "/";
    delivery = new Delivery(store.outbox(), prefix, news::release);
    presence = new Presence(device, prefix + "status", status, store.outbox());
    remote =
        new RemoteCommands(prefix, new CommandGate(settings.commands(), store, commands, wall));
    store.outbox().onCommit(news::release);
  }

  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  public LinkState state() {
    return state;
  }

  /** Sends the stored records again, from a seq of the present stream on. */
  public void replay(long fromSeq) {
    delivery.replay(fromSeq);
  }

  private void work() {
    try {
      while (!closing) {
        long began = System.nanoTime();
        try (BrokerLink link = new BrokerLink(settings, "sootline-" + device)) {
          current = link;
          serve(link);
        } catch (IOException | MqttException | RuntimeException e) {
          failures =
              state.connected() && System.nanoTime() - began > STABLE_NANOS ? 1 : failures + 1;
          report(Diagnosis.of(e, settings));
          pause();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(BrokerLink link) throws IOException, MqttException, InterruptedException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setWill(presence.topic(), presence.offline().getBytes(StandardCharsets.UTF_8), 1, true);
    link.connect(options, message -> remote.arrived(message, link), news::release);
    brokerCertificate = link.brokerCertificate();
    remote.listen(link);
    presence.publish(link);
    delivery.restart();
    report(null);
    long lookedNanos = System.nanoTime();
    while (!closing) {
      link.requireAlive();
      if (!delivery.step(link) && news.tryAcquire(1, TimeUnit.SECONDS)) {
        news.drainPermits();
      }
      presence.step(link);
      if (System.nanoTime() - lookedNanos > CERTIFICATE_LOOK_NANOS) {
        lookedNanos = System.nanoTime();
        report(null);
      }
    }
    link.publish(presence.topic(), presence.farewell(), true, () -> {});
    link.disconnect();
    delivery.restart();
  }

  private void report(@Nullable String error) {
    // A broker that flaps for a month must not fill the log: the status always has the cause.
    boolean logged = Integer.bitCount(failures) <= 1;
    if (error != null && logged && !closing) {
      Logger.warn("Records are queueing: {}", error);
    } else if (error == null && !state.connected() && (logged || failures < 16)) {
      Logger.info("Connected to {}", settings.url());
    }
    state =
        new LinkState(
            true,
            error == null,
            error,
            CertificateWatch.warnings(settings, brokerCertificate, wall.now()));
  }

  /** Backs off, with jitter so that a fleet does not return in one wave. */
  private void pause() throws InterruptedException {
    long longestMs = Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS << Math.min(failures, 16));
    long pauseMs = ThreadLocalRandom.current().nextLong(longestMs / 2, longestMs);
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(pauseMs);
    while (!closing && news.tryAcquire(end - System.nanoTime(), TimeUnit.NANOSECONDS)) {
      news.drainPermits();
    }
  }

  @Override
  public void close() {
    closing = true;
    news.release();
    remote.close();
    try {
      thread.join(state.connected() ? 3000 : 1);
      BrokerLink link = current;
      if (link != null) {
        link.cut();
      }
      thread.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
