package sootline.uplink;

import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;
import sootline.input.BadInput;
import sootline.provisioning.MqttSettings;

/** Names why a connection to the broker failed, and the cure. */
final class Diagnosis {
  private static final Pattern WRONG_NAME =
      Pattern.compile("No subject alternative|No name matching");
  private static final Pattern WRONG_CA = Pattern.compile("PKIX path|certification path");
  private static final Pattern REFUSED_US =
      Pattern.compile(
          "alert: (unknown_ca|bad_certificate|certificate_\\w+|decrypt_error|access_denied)");

  private Diagnosis() {}

  static String of(Throwable error, MqttSettings settings) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable cause = error; cause != null && causes.size() < 16; cause = cause.getCause()) {
      causes.add(cause);
    }
    String broker = "the broker at " + settings.url();
    String text = causes.toString();
    if (error instanceof BadInput) {
      return String.valueOf(error.getMessage());
    } else if (has(causes, CertificateExpiredException.class)) {
      return "the certificate of " + broker + " has expired; renew it, or correct the unit's clock";
    } else if (has(causes, CertificateNotYetValidException.class)) {
      return "the certificate of " + broker + " is not valid yet; check the unit's clock";
    } else if (WRONG_NAME.matcher(text).find()) {
      return "the certificate of "
          + broker
          + " is for another host name; put one of its names in mqtt.url";
    } else if (WRONG_CA.matcher(text).find()) {
      return "the certificate of "
          + broker
          + " is not from a trusted CA; give its CA as mqtt.ca_file";
    } else if (hasCode(causes, MqttException.REASON_CODE_FAILED_AUTHENTICATION)
        || hasCode(causes, MqttException.REASON_CODE_NOT_AUTHORIZED)) {
      return broker + " refused the login; check mqtt.username and mqtt.password_file";
    } else if (has(causes, UnknownHostException.class)) {
      return "the host name in " + settings.url() + " is not known; check mqtt.url and the network";
    } else if (has(causes, SocketTimeoutException.class)
        || hasCode(causes, MqttException.REASON_CODE_CLIENT_TIMEOUT)) {
      return broker + " does not answer; check the broker, the network and any firewall";
    } else if (error instanceof SocketException
        && !text.contains("reset")
        && !text.contains("pipe")) {
      return broker
          + " cannot be reached ("
          + error.getMessage()
          + "); start it, or check mqtt.url";
    }
    Optional<String> expired = CertificateWatch.ownExpired(settings, Instant.now());
    if (expired.isPresent()) {
      return expired.get();
    } else if (REFUSED_US.matcher(text).find()) {
      return broker
          + " refused the unit's certificate; give one from the broker's CA as mqtt.cert_file";
    } else if (error instanceof SSLException) {
      return "TLS with "
          + broker
          + " failed ("
          + error.getMessage()
          + "); check that its port is for TLS";
    }
    return broker
        + " closed the connection; see its log, and check that no other unit has this id and "
        + (settings.secure()
            ? "that it accepts the unit's certificate"
            : "that its port is not for TLS");
  }

  private static boolean has(List<Throwable> causes, Class<?> type) {
    return causes.stream().anyMatch(type::isInstance);
  }

  private static boolean hasCode(List<Throwable> causes, int code) {
    return causes.stream().anyMatch(c -> c instanceof MqttException e && e.getReasonCode() == code);
  }
}
