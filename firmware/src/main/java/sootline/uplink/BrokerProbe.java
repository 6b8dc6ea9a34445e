package sootline.uplink;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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
      Optional<Boolean> echoed = attempt(true, 0).or(() -> attempt(false, 0));
      int largest = settings.allowance().messageBytes();
      if (echoed.orElse(false) && !attempt(true, largest).orElse(false)) {
        return new Probed(
            Reach.UNPROVED,
            "%s passes on a small message, but not one of %d bytes, so a result may be dropped; raise its limit on a message's size, or give that as mqtt.message_bytes"
                .formatted(settings.url(), largest));
      } else if (echoed.orElse(false)) {
        return new Probed(
            Reach.PROVED, settings.url() + " accepts this unit, and passed on a message from it");
      }
      return new Probed(Reach.UNPROVED, unproved(echoed.isPresent()));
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

  /** Whether the message came back, or nothing if the broker hung up after the login. */
  private Optional<Boolean> attempt(boolean listening, int leastBytes) {
    String topic = topics.of(Topics.PROBE);
    String brief = Json.write(Json.object().put("probe", UUID.randomUUID().toString()));
    String message = brief + " ".repeat(Math.max(0, leastBytes - brief.length()));
    byte[] bytes = message.getBytes(StandardCharsets.UTF_8);
    CountDownLatch echo = new CountDownLatch(1);
    try (BrokerLink link = new BrokerLink(settings, clientId, bytes.length)) {
      logIn(
          link,
          arrival -> {
            if (Arrays.equals(arrival.payload(), bytes)) {
              echo.countDown();
            }
          });
      boolean granted = listening && link.subscribe(topic, 0);
      link.deliver(topic, message, false);
      boolean echoed = granted && echo.await(ECHO_WAIT_S, TimeUnit.SECONDS);
      link.disconnect();
      return Optional.of(echoed);
    } catch (IOException hungUp) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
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
