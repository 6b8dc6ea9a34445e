package sootline.uplink;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.provisioning.MqttSettings;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.CertificateWatch;
import sootline.uplink.link.Diagnosis;
import sootline.uplink.link.Topics;

/** Tries a broker for {@code doctor}. An acknowledgement proves nothing, so it awaits an echo. */
public final class BrokerProbe {
  private static final int ECHO_WAIT_S = 3;
  private static final int LARGE_ECHO_WAIT_S = 15;

  private final MqttSettings settings;
  private final Topics topics;
  private final String clientId;

  /** How far a trial got. */
  public enum Reach {
    /** A message came back through the broker. */
    PROVED,
    UNPROVED,
    FAILED
  }

  /** Which of a small and a large message came back. */
  private enum Echo {
    HUNG_UP,
    NEITHER,
    ONLY_THE_SMALL,
    BOTH
  }

  /** {@code words} has the cause and cure, unless it is proved. */
  public record Probed(Reach reach, String words) {}

  public BrokerProbe(MqttSettings settings, String deviceId) {
    this.settings = settings;
    topics = new Topics(deviceId);
    clientId = settings.clientId().orElse(Uplink.usualClientId(deviceId) + "-doctor");
  }

  /** Whether a login could throw a running unit off: some brokers take the id from the login. */
  public boolean couldDisplaceUnit() {
    return settings.clientId().isPresent()
        || settings.username().isPresent()
        || settings.clientKey().isPresent();
  }

  public Probed run() {
    try {
      Echo echo = attempt(true);
      return switch (echo == Echo.HUNG_UP ? attempt(false) : echo) {
        case BOTH ->
            new Probed(
                Reach.PROVED,
                settings.url() + " accepts this unit, and passed on a message from it");
        case ONLY_THE_SMALL ->
            new Probed(
                Reach.UNPROVED,
                "%s passes on a small message, but not one of %d bytes, so a result may be dropped; raise its limit on a message's size, or give that as mqtt.message_bytes"
                    .formatted(settings.url(), settings.allowance().messageBytes()));
        case NEITHER -> new Probed(Reach.UNPROVED, unproved(true));
        case HUNG_UP -> new Probed(Reach.UNPROVED, unproved(false));
      };
    } catch (BadInput e) {
      return new Probed(Reach.FAILED, String.valueOf(e.getMessage()));
    }
  }

  private String unproved(boolean acknowledged) {
    String mismatch =
        settings
            .username()
            .filter(name -> !name.equals(topics.device()))
            .map(
                name ->
                    ". The user name \""
                        + name
                        + "\" is not the unit's id, as most access lists need")
            .orElse("");
    return ("%s admits this unit, but %s, so its records may be dropped unseen; let it publish on %s and read %s,"
            + " or set mqtt.receipts%s")
        .formatted(
            settings.url(),
            acknowledged ? "a trial message did not come back" : "hung up on a trial message",
            topics.of("#"),
            topics.of(Topics.PROBE),
            mismatch);
  }

  private Echo attempt(boolean listening) {
    String topic = topics.of(Topics.PROBE);
    String small = Json.write(Json.object().put("probe", UUID.randomUUID().toString()));
    String large = small + " ".repeat(settings.allowance().messageBytes() - small.length());
    Semaphore echoes = new Semaphore(0);
    Echo echo = Echo.HUNG_UP;
    try (BrokerLink link = new BrokerLink(settings, clientId, small.length())) {
      logIn(
          link,
          arrival -> {
            if (new String(arrival.payload(), StandardCharsets.UTF_8).startsWith(small)) {
              echoes.release();
            }
          });
      boolean granted = listening && link.subscribe(topic, 0);
      link.deliver(topic, small, false);
      echo =
          granted && echoes.tryAcquire(ECHO_WAIT_S, TimeUnit.SECONDS)
              ? Echo.ONLY_THE_SMALL
              : Echo.NEITHER;
      if (echo == Echo.ONLY_THE_SMALL) {
        // Moquette drops the acknowledgement while the echo fills its socket, so none is awaited.
        link.publish(topic, large, false, () -> {});
        echo = echoes.tryAcquire(LARGE_ECHO_WAIT_S, TimeUnit.SECONDS) ? Echo.BOTH : echo;
      }
      link.disconnect();
    } catch (IOException e) {
      Logger.debug(e, "The broker hung up on a trial");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return echo;
  }

  private void logIn(BrokerLink link, Consumer<BrokerLink.Arrival> inbox) {
    try {
      link.connect(inbox, () -> {});
    } catch (IOException e) {
      throw new BadInput(new Diagnosis(e, settings).atLogin(clientId), e);
    }
  }

  /** A warning for each configured certificate that has ended, or will within 30 days. */
  public List<String> warnings(Instant now) {
    return CertificateWatch.warnings(settings, Optional.empty(), now);
  }
}
