package sootline.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.provisioning.Configuration;
import sootline.provisioning.KeyFiles;
import sootline.provisioning.ListenAddress;
import sootline.provisioning.PanelPassword;
import sootline.provisioning.PanelSettings;
import sootline.provisioning.Tls;

/** Checks that the panel could start or, beside a running unit, that it answers. */
record PanelCheck(Configuration unit, Diagnoses findings) {
  private static final int PATIENCE_MS = 5000;
  private static final int LARGEST_STATUS = 4 << 20;

  void checkThatItCanStart() {
    PanelSettings panel = unit.panel();
    PortCheck.check(address(), "panel.listen", findings);
    try {
      panel.https().ifPresent(files -> Tls.context(Optional.empty(), Optional.of(files)));
      if (new PanelPassword(unit.dataDir()).version().isEmpty()) {
        findings.warning("no one can log in; set a password with 'sootline provision password'");
      }
    } catch (BadInput e) {
      findings.fault(String.valueOf(e.getMessage()));
    }
  }

  Optional<JsonNode> askForStatus() {
    try (InputStream body = connect().getInputStream()) {
      String text = new String(body.readNBytes(LARGEST_STATUS), StandardCharsets.UTF_8);
      JsonNode status = Json.parse("its status", text);
      if (status.path("device").asText().equals(unit.deviceId())) {
        findings.ok(address() + " answers; up for " + status.path("uptime_s").asLong() + " s");
        return Optional.of(status);
      }
      findings.fault(address() + " is the panel of another unit; check device.id and panel.listen");
    } catch (IOException | BadInput e) {
      findings.fault(
          "%s gives no status (%s); see the unit's log, and restart it if panel.listen has changed"
              .formatted(address(), e.getMessage()));
    }
    return Optional.empty();
  }

  private URLConnection connect() throws IOException {
    PanelSettings panel = unit.panel();
    InetAddress bound = InetAddress.getByName(panel.host());
    InetAddress host = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    String scheme = panel.https().isPresent() ? "https" : "http";
    URLConnection connection =
        new URL(scheme, host.getHostAddress(), panel.port(), "/api/status")
            .openConnection(Proxy.NO_PROXY);
    connection.setConnectTimeout(PATIENCE_MS);
    connection.setReadTimeout(PATIENCE_MS);
    if (connection instanceof HttpsURLConnection secure) {
      KeyFiles files = panel.https().orElseThrow();
      secure.setSSLSocketFactory(
          Tls.context(Optional.of(files.certificate()), Optional.empty()).getSocketFactory());
      // The certificate need not name this address; it must be the configured one.
      secure.setHostnameVerifier(
          (name, session) -> {
            try {
              return session.getPeerCertificates()[0].equals(
                  Tls.certificates(files.certificate()).get(0));
            } catch (IOException unproven) {
              return false;
            }
          });
    }
    return connection;
  }

  private ListenAddress address() {
    return new ListenAddress(unit.panel().host(), unit.panel().port());
  }
}
