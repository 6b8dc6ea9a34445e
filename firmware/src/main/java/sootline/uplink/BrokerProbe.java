package sootline.uplink;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import sootline.input.BadInput;
import sootline.provisioning.MqttSettings;

/** Tries the broker once, without disturbing a unit that is connected to it. */
public final class BrokerProbe {
  private BrokerProbe() {}

  /** Logs in and out, and returns the problem with its cure if there is one. */
  public static Optional<String> check(MqttSettings settings, String deviceId) {
    try (BrokerLink link = new BrokerLink(settings, "sootline-" + deviceId + "-doctor")) {
      link.connect(new MqttConnectOptions(), message -> {}, () -> {});
      link.disconnect();
      return Optional.empty();
    } catch (IOException | MqttException | BadInput e) {
      return Optional.of(Diagnosis.of(e, settings));
    }
  }

  /** A warning for each configured certificate that has ended, or will within 30 days. */
  public static List<String> warnings(MqttSettings settings, Instant now) {
    return CertificateWatch.warnings(settings, Optional.empty(), now);
  }
}
