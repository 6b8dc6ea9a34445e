package sootline.server.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import sootline.input.BadInput;
import sootline.input.SmallFile;
import sootline.input.Table;
import sootline.provisioning.MqttSettings;

/** How the server reaches its broker: the keys of a unit's {@code [mqtt]} table, as flags. */
final class BrokerFlags {
  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "Such as tcp://127.0.0.1:1883, ssl://HOST or wss://HOST/mqtt. Required.")
  private Optional<String> url = Optional.empty();

  @Option(names = "--username", paramLabel = "NAME", description = "The login at the broker.")
  private Optional<String> username = Optional.empty();

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "Holds that login's password.")
  private Optional<String> passwordFile = Optional.empty();

  @Option(names = "--ca", paramLabel = "FILE", description = "The CA of the broker's certificate.")
  private Optional<String> ca = Optional.empty();

  @Option(names = "--cert", paramLabel = "FILE", description = "The server's client certificate.")
  private Optional<String> cert = Optional.empty();

  @Option(names = "--key", paramLabel = "FILE", description = "That certificate's key.")
  private Optional<String> key = Optional.empty();

  @Option(
      names = "--alpn",
      paramLabel = "NAME",
      description = "The protocol to name in the TLS handshake.")
  private Optional<String> alpn = Optional.empty();

  @Option(
      names = "--client-id",
      paramLabel = "ID",
      description = "In place of the one that is made in the data folder.")
  private Optional<String> clientId = Optional.empty();

  MqttSettings settings() {
    if (url.isEmpty()) {
      throw new BadInput(
          "sootline server: --broker is missing; name the units' broker, such as tcp://127.0.0.1:1883");
    } else if (cert.isPresent() != key.isPresent()) {
      throw new BadInput("sootline server: --cert and --key go together; give both");
    } else if (passwordFile.isPresent() && username.isEmpty()) {
      throw new BadInput("sootline server: --password-file needs --username; give both");
    }
    Map<String, String> keys = new HashMap<>();
    Map.of(
            "url",
            url,
            "username",
            username,
            "password_file",
            passwordFile,
            "ca_file",
            ca,
            "cert_file",
            cert,
            "key_file",
            key,
            "alpn",
            alpn,
            "client_id",
            clientId)
        .forEach((name, value) -> value.ifPresent(given -> keys.put(name, given)));
    Stream.of(passwordFile, ca, cert, key)
        .flatMap(Optional::stream)
        .map(Path::of)
        .forEach(SmallFile::bytes);
    return MqttSettings.of(Table.of("--broker", keys), Path.of(""));
  }
}
