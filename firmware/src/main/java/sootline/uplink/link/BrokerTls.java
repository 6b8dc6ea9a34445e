package sootline.uplink.link;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLPeerUnverifiedException;
import javax.net.ssl.SSLSocket;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.Tls;

/** The TLS handshake with a broker, and the check of its name. */
final class BrokerTls {
  private static final int DNS_NAME = 2;

  private BrokerTls() {}

  /** Certificates are read each time, so that renewed ones need no restart. */
  static SSLSocket over(Socket plain, MqttSettings settings) throws IOException {
    String host = settings.address().host();
    SSLSocket tls =
        (SSLSocket)
            Tls.context(settings.caFile(), settings.clientKey())
                .getSocketFactory()
                .createSocket(plain, host, settings.address().port(), true);
    SSLParameters parameters = tls.getSSLParameters();
    settings.alpn().ifPresent(name -> parameters.setApplicationProtocols(new String[] {name}));
    // The JDK neither sends nor matches a name with an underscore.
    boolean unusual = host.contains("_");
    if (unusual) {
      byte[] name = host.getBytes(StandardCharsets.US_ASCII);
      parameters.setServerNames(List.of(new SNIServerName(0, name) {}));
    } else {
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
    }
    tls.setSSLParameters(parameters);
    tls.startHandshake();
    if (unusual && !names(peer(tls), host)) {
      throw new SSLPeerUnverifiedException("No name matching " + host);
    }
    return tls;
  }

  static X509Certificate peer(SSLSocket tls) throws SSLPeerUnverifiedException {
    return (X509Certificate) tls.getSession().getPeerCertificates()[0];
  }

  private static boolean names(X509Certificate certificate, String host) throws IOException {
    String wildcard = host.replaceFirst("^[^.]+(?=\\..+\\.)", "*");
    try {
      return Stream.ofNullable(certificate.getSubjectAlternativeNames())
          .flatMap(Collection::stream)
          .filter(entry -> entry.get(0).equals(DNS_NAME))
          .map(entry -> String.valueOf(entry.get(1)))
          .anyMatch(name -> name.equalsIgnoreCase(host) || name.equalsIgnoreCase(wildcard));
    } catch (CertificateParsingException e) {
      throw new SSLException(e);
    }
  }
}
