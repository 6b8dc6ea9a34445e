package sootline.uplink;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.acquisition.WallClock;
import sootline.command.Commands;
import sootline.monitor.LinkState;
import sootline.provisioning.MqttSettings;
import sootline.store.Store;
import sootline.store.record.Receipt;
import sootline.uplink.link.Backoff;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.CertificateWatch;
import sootline.uplink.link.Diagnosis;
import sootline.uplink.link.Topics;

/** The thread that keeps a connection to the broker, and makes a new one whenever it fails. */
public final class Uplink implements AutoCloseable {
  private static final long CERTIFICATE_LOOK_NANOS = TimeUnit.HOURS.toNanos(1);

  private final MqttSettings settings;
  private final Topics topics;
  private final String clientId;
  private final WallClock wall;
  private final Semaphore news = new Semaphore(0);
  private final Optional<Receipts> receipts;
  private final Delivery delivery;
  private final Presence presence;
  private final RemoteCommands remote;
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final Greeter greeter;
  private final Thread thread = new Thread(this::work, "uplink");
  private volatile LinkState state;
  private volatile boolean closing;
  private Optional<X509Certificate> brokerCertificate = Optional.empty();
  private List<String> warnings = List.of();
  private long lookedNanos;
  private int failures;
  private int shortLinks;

  public Uplink(
      MqttSettings settings,
      String device,
      Store store,
      Commands commands,
      Supplier<? extends JsonNode> status,
      WallClock wall) {
    this.settings = settings;
    this.wall = wall;
    topics = new Topics(device);
    clientId = settings.clientId().orElse(usualClientId(device));
    LongSupplier nanos = System::nanoTime;
    receipts =
        Optional.of(new Receipts(store.outbox(), topics, nanos)).filter(on -> settings.receipts());
    delivery =
        new Delivery(store.outbox(), topics, settings.allowance(), receipts, nanos, news::release);
    presence = new Presence(topics, status, store.outbox(), settings.receipts());
    remote =
        new RemoteCommands(topics, new CommandGate(settings.commands(), store, commands, wall));
    if (!settings.commands().isEmpty()) {
      subscriptions.add(
          new Subscription(settings, topics.of(Topics.COMMAND), "mqtt.commands", nanos));
    }
    if (settings.receipts()) {
      subscriptions.add(
          new Subscription(settings, topics.of(Topics.RECEIPT), "mqtt.receipts", nanos));
    }
    greeter =
        new Greeter(settings, clientId, presence, subscriptions, this::arrived, news::release);
    state = new LinkState(true, false, "connecting", warnings, settings.receipts(), Double.NaN);
    store.outbox().onCommit(news::release);
  }

  static String usualClientId(String device) {
    return "sootline-" + device;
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

  /** A retained receipt may be years old. */
  private void arrived(BrokerLink.Arrival message, BrokerLink link) {
    if (message.topic().equals(topics.of(Topics.COMMAND))) {
      remote.arrived(message, link);
    } else if (message.topic().equals(topics.of(Topics.RECEIPT)) && !message.retained()) {
      Receipt.parse(new String(message.payload(), StandardCharsets.UTF_8))
          .ifPresent(receipt -> receipts.ifPresent(all -> all.arrived(receipt)));
      news.release();
    }
  }

  private void work() {
    try {
      while (!closing) {
        long began = System.nanoTime();
        try (BrokerLink link = greeter.open()) {
          serve(link);
        } catch (IOException | RuntimeException e) {
          fail(new Diagnosis(e, settings), System.nanoTime() - began);
          pause();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(BrokerLink link) throws IOException, InterruptedException {
    brokerCertificate = link.brokerCertificate();
    lookAtCertificates();
    while (!closing) {
      link.requireAlive();
      for (Subscription subscription : subscriptions) {
        subscription.keepUp(link);
      }
      reportConnected();
      if (news.tryAcquire(delivery.step(link), TimeUnit.NANOSECONDS)) {
        news.drainPermits();
      }
      presence.step(link);
      if (System.nanoTime() - lookedNanos > CERTIFICATE_LOOK_NANOS) {
        lookAtCertificates();
      }
    }
    presence.sayFarewell(link);
    link.disconnect();
    delivery.settle();
  }

  private void lookAtCertificates() {
    lookedNanos = System.nanoTime();
    warnings = CertificateWatch.warnings(settings, brokerCertificate, wall.now());
  }

  private void reportConnected() {
    String troubles = troubles().collect(Collectors.joining(". Also, "));
    if (!state.connected()) {
      Logger.info("Connected to {}", settings.url());
    }
    if (!troubles.isEmpty() && !troubles.equals(state.error())) {
      Logger.warn("The uplink is hindered: {}", troubles);
    }
    report(true, troubles.isEmpty() ? null : troubles);
  }

  private Stream<String> troubles() {
    return Stream.concat(
        subscriptions.stream().flatMap(each -> each.trouble().stream()), delivery.troubles());
  }

  private void fail(Diagnosis diagnosis, long lastedNanos) {
    boolean stable = state.connected() && lastedNanos > Backoff.STABLE_NANOS;
    boolean explained = delivery.broke(diagnosis.timedOut());
    failures = stable || explained ? 1 : failures + 1;
    shortLinks = stable || explained || !state.connected() ? 0 : shortLinks + 1;
    String error =
        explained
            ? troubles().collect(Collectors.joining(". Also, "))
            : diagnosis.inUse(clientId, shortLinks);
    // A broker that flaps for a month must not fill the log: the status always has the cause.
    if (Integer.bitCount(failures) <= 1 && !closing) {
      Logger.warn("Records are queueing: {}", error);
    }
    lookAtCertificates();
    report(false, error);
  }

  private void report(boolean connected, @Nullable String error) {
    double receiptAgeS = receipts.map(Receipts::ageS).orElse(Double.NaN);
    state = new LinkState(true, connected, error, warnings, settings.receipts(), receiptAgeS);
  }

  private void pause() throws InterruptedException {
    long end = System.nanoTime() + Backoff.nanos(failures);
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
      greeter.stop();
      thread.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
