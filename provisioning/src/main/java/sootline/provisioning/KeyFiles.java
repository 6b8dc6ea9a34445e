package sootline.provisioning;

import java.nio.file.Path;
import java.util.Optional;
import sootline.input.Setting;
import sootline.input.Table;

/** The PEM files of a TLS certificate and its private key. */
public record KeyFiles(Path certificate, Path key) {
  static final Setting CERTIFICATE =
      Setting.pem("cert", "Certificate")
          .hint("Issued for the unit's certificate request, or given with its key.");
  static final Setting KEY =
      Setting.pem("key", "The certificate's key")
          .hint("Only if it was not made from the unit's own request.");

  static Optional<KeyFiles> of(Table table, Path folder) {
    Optional<Path> certificate = CERTIFICATE.fileIn(table, folder);
    Optional<Path> key = KEY.fileIn(table, folder);
    if (certificate.isEmpty() && key.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new KeyFiles(
            certificate.orElseThrow(
                () -> table.missing(CERTIFICATE.fileKey(), "key_file needs its certificate")),
            key.orElseThrow(
                () -> table.missing(KEY.fileKey(), "cert_file needs its private key"))));
  }
}
