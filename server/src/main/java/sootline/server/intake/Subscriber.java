package sootline.server.intake;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.provisioning.MqttSettings;
import sootline.store.disk.StoreFailure;
import sootline.store.record.RecordType;
import sootline.uplink.link.Backoff;
import sootline.uplink.link.BrokerFault;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.Diagnosis;
import sootline.uplink.link.Topics;

/** Keeps a lasting session with the broker, feeds the intake, and sends its receipts. */
public final class Subscriber implements AutoCloseable {
  private static final long RECEIPT_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final String SHARED = "$share/sootline/";

  private final MqttSettings settings;
  private final String clientId;
  private final boolean shared;
  private final Intake intake;
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread = new Thread(this::work, "subscriber");
  private volatile @Nullable String error = "connecting";
  private volatile @Nullable BrokerLink current;

  /** A shared subscription gives each record to just one of the servers. */
  public Subscriber(MqttSettings settings, String clientId, boolean shared, Intake intake) {
    this.settings = settings;
    this.clientId = clientId;
    this.shared = shared;
    this.intake = intake;
  }

  public void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Why it is not subscribed, with the cure. */
  public Optional<String> error() {
    return Optional.ofNullable(error);
  }

  private void work() {
    int failures = 0;
    int shortLinks = 0;
    do {
      long began = System.nanoTime();
      try (BrokerLink link = new BrokerLink(settings, clientId, Letter.MOST_BYTES)) {
        current = link;
        serve(link);
      } catch (IOException | RuntimeException e) {
        boolean worked = error == null;
        boolean stable = worked && System.nanoTime() - began > Backoff.STABLE_NANOS;
        failures = stable ? 1 : failures + 1;
        shortLinks = worked && !stable ? shortLinks + 1 : 0;
        error = inServersWords(new Diagnosis(e, settings).inUse(clientId, shortLinks));
        if (closing.getCount() > 0) {
          Logger.warn("No records come in: {}", error);
        }
      }
    } while (!closesWithin(Backoff.nanos(failures)));
  }

  private void serve(BrokerLink link) throws IOException {
    link.makeLasting();
    try {
      link.connect(intake::accept, () -> {});
    } catch (IOException e) {
      throw new BrokerFault(new Diagnosis(e, settings).atLogin(clientId), e);
    }
    for (String word :
        Stream.concat(Stream.of(RecordType.values()).map(RecordType::word), Stream.of(Topics.PIECE))
            .toList()) {
      subscribe(link, (shared ? SHARED : "") + Topics.ANY.of(word), 1);
    }
    // Never shared, which would bring no retained ones; and never queued, which would bring old
    // ones.
    subscribe(link, Topics.ANY.of(Topics.STATUS), 0);
    Logger.info("Subscribed at {}", settings.url());
    error = null;
    while (!closesWithin(RECEIPT_EVERY_NANOS)) {
      link.requireAlive();
      sendReceipts(link);
    }
    link.disconnect();
  }

  private void subscribe(BrokerLink link, String topic, int qos) throws BrokerFault {
    String cure =
        "let the server read " + Topics.ANY.of("#") + (shared ? ", or give --no-share" : "");
    boolean granted;
    try {
      granted = link.subscribe(topic, qos);
    } catch (IOException e) {
      throw new BrokerFault(new Diagnosis(e, settings).when("subscribed to " + topic, cure), e);
    }
    if (!granted) {
      throw new BrokerFault(
          Diagnosis.broker(settings.address())
              + " refused a subscription to "
              + topic
              + "; "
              + cure,
          null);
    }
  }

  /** A receipt that is lost does no harm: the unit's next message earns another. */
  private void sendReceipts(BrokerLink link) {
    try {
      intake.sendReceipts(
          (topic, receipt) -> {
            try {
              link.mention(topic, receipt);
            } catch (IOException e) {
              Logger.debug(e, "A receipt was not sent");
            }
          });
    } catch (StoreFailure e) {
      Logger.debug(e, "No receipts can be drawn up just now");
    }
  }

  /** The diagnoses name a unit's settings, which are flags here. */
  private static String inServersWords(String diagnosis) {
    return Pattern.compile("mqtt\\.(\\w+?)(_file)?\\b")
        .matcher(diagnosis.replace("the unit's", "the server's"))
        .replaceAll(
            key ->
                switch (key.group(1)) {
                  case "url" -> "--broker";
                  case "password" -> "--password-file";
                  case "ca", "cert", "username", "client_id", "alpn" ->
                      "--" + key.group(1).replace('_', '-');
                  default -> Matcher.quoteReplacement(key.group());
                });
  }

  private boolean closesWithin(long nanos) {
    try {
      return closing.await(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  @Override
  public void close() {
    closing.countDown();
    try {
      thread.join(error == null ? 3000 : 1);
      Optional.ofNullable(current).ifPresent(BrokerLink::cut);
      thread.join(1000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
