package sootline.provisioning;

import java.nio.file.Path;
import java.util.Optional;
import sootline.input.Table;

/** The PEM files of a TLS certificate and its private key. */
public record KeyFiles(Path certificate, Path key) {
  static Optional<KeyFiles> of(Table table, Path folder) {
    boolean certificate = table.has("cert_file");
    boolean key = table.has("key_file");
    if (!certificate && !key) {
      return Optional.empty();
    }
    return Optional.of(
        new KeyFiles(
            folder.resolve(table.requireText("cert_file", "key_file needs its certificate")),
            folder.resolve(table.requireText("key_file", "cert_file needs its private key"))));
  }
}
