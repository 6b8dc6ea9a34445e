package sootline.uplink.link;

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
import sootline.provisioning.BrokerAddress;
import sootline.provisioning.MqttSettings;

/** Names why a connection to the broker failed, and the cure. */
public final class Diagnosis {
  private static final Pattern WRONG_NAME =
      Pattern.compile("No subject alternative|No name matching");
  private static final Pattern WRONG_CA = Pattern.compile("PKIX path|certification path");
  private static final Pattern REFUSED_US =
      Pattern.compile(
          "alert: (unknown_ca|bad_certificate|certificate_\\w+|decrypt_error|access_denied)");

  private final Throwable error;
  private final MqttSettings settings;
  private final String broker;
  private final List<Throwable> causes = new ArrayList<>();
  private final String text;

  public Diagnosis(Throwable error, MqttSettings settings) {
    this.error = error;
    this.settings = settings;
    broker = broker(settings.address());
    for (Throwable cause = error; cause != null && causes.size() < 16; cause = cause.getCause()) {
      causes.add(cause);
    }
    text = causes.toString();
  }

  public static String broker(BrokerAddress address) {
    return "the broker at " + address.url();
  }

  /** Whether the broker closed the connection and gave no reason. */
  public boolean hungUp() {
    return stated().isEmpty();
  }

  public boolean timedOut() {
    return has(SocketTimeoutException.class)
        || hasCode(MqttException.REASON_CODE_CLIENT_TIMEOUT)
        || hasCode(MqttException.REASON_CODE_WRITE_TIMEOUT);
  }

  /** Of a failure before the broker has admitted the client. */
  public String atLogin(String clientId) {
    if (hasCode(MqttException.REASON_CODE_INVALID_CLIENT_ID)) {
      return "%s refused the client id \"%s\"; give the one that it expects as mqtt.client_id"
          .formatted(broker, clientId);
    }
    String suspect =
        settings.secure()
            ? "that it accepts the unit's certificate"
            : settings.address().webSocketPath().isPresent()
                ? "that its port is for WebSocket"
                : "that its port is for plain MQTT, not TLS or WebSocket";
    return stated()
        .or(() -> CertificateWatch.ownExpired(settings, Instant.now()))
        .orElse(
            "%s hung up at the login; see its log, and check %s, and that it admits the client id \"%s\""
                .formatted(broker, suspect, clientId));
  }

  /** Of a failure in one step, such as "subscribed to T", which has its own cure. */
  public String when(String step, String cure) {
    return stated().orElse(broker + " hung up when this client " + step + "; " + cure);
  }

  /** Of a connection that worked. {@code shortOnes} counts those that soon ended, in a row. */
  public String inUse(String clientId, int shortOnes) {
    String cause =
        shortOnes < 3
            ? " closed a working connection; it may have restarted, or the network broke"
            : " keeps closing working connections; check that no other client logs in with the id \""
                + clientId
                + "\" or with the same user name or certificate";
    return stated().orElse(broker + cause);
  }

  private Optional<String> stated() {
    if (error instanceof BadInput || error instanceof BrokerFault) {
      return Optional.of(String.valueOf(error.getMessage()));
    } else if (error instanceof RuntimeException) {
      return Optional.of("the link failed by a fault of ours (" + error + "); please report it");
    }
    return ofCertificate()
        .map(problem -> "the certificate of " + broker + problem)
        .or(this::ofRefusal)
        .or(this::ofNetwork);
  }

  private Optional<String> ofCertificate() {
    if (has(CertificateExpiredException.class)) {
      return Optional.of(" has expired; renew it, or correct the unit's clock");
    } else if (has(CertificateNotYetValidException.class)) {
      return Optional.of(" is not valid yet; check the unit's clock");
    } else if (WRONG_NAME.matcher(text).find()) {
      return Optional.of(" is for another host name; put one of its names in mqtt.url");
    }
    return Optional.of(" is not from a trusted CA; give its CA as mqtt.ca_file")
        .filter(problem -> WRONG_CA.matcher(text).find());
  }

  private Optional<String> ofRefusal() {
    if (hasCode(MqttException.REASON_CODE_FAILED_AUTHENTICATION)
        || hasCode(MqttException.REASON_CODE_NOT_AUTHORIZED)) {
      return Optional.of(
          broker
              + " refused the login; check mqtt.username, mqtt.password_file and mqtt.client_id");
    } else if (hasCode(MqttException.REASON_CODE_INVALID_CLIENT_ID)) {
      return Optional.of(broker + " refused the client id; set mqtt.client_id");
    } else if (hasCode(MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION)) {
      return Optional.of(broker + " refused MQTT 3.1.1; allow that version on it");
    } else if (hasCode(MqttException.REASON_CODE_BROKER_UNAVAILABLE)) {
      return Optional.of(broker + " says that it is out of service; see its log");
    } else if (text.contains("no_application_protocol")) {
      return Optional.of(broker + " refused the protocol's name; check mqtt.alpn");
    } else if (REFUSED_US.matcher(text).find()) {
      return CertificateWatch.ownExpired(settings, Instant.now())
          .or(
              () ->
                  Optional.of(
                      broker
                          + " refused the unit's certificate; give one from the broker's CA as mqtt.cert_file"));
    }
    return Optional.empty();
  }

  private Optional<String> ofNetwork() {
    if (has(UnknownHostException.class)) {
      return Optional.of(
          "the host name in " + settings.url() + " is not known; check mqtt.url and the network");
    } else if (timedOut()) {
      return Optional.of(
          broker + " does not answer; check the broker, the network and any firewall");
    } else if (error instanceof SocketException
        && !text.contains("reset")
        && !text.contains("pipe")) {
      return Optional.of(
          broker + " cannot be reached (" + error.getMessage() + "); start it, or check mqtt.url");
    } else if (error instanceof SSLException) {
      return CertificateWatch.ownExpired(settings, Instant.now())
          .or(
              () ->
                  Optional.of(
                      "TLS with %s failed (%s); check that its port is for TLS"
                          .formatted(broker, error.getMessage())));
    }
    return Optional.empty();
  }

  private boolean has(Class<?> type) {
    return causes.stream().anyMatch(type::isInstance);
  }

  private boolean hasCode(int code) {
    return causes.stream().anyMatch(c -> c instanceof MqttException e && e.getReasonCode() == code);
  }
}
