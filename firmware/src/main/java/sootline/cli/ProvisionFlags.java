package sootline.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sootline.input.BadInput;
import sootline.provisioning.Answers;

/** The answers that {@code provision} takes as flags. A secret is only ever named as a file. */
final class ProvisionFlags {
  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "A TOML file of answers. Flags override it.")
  private @Nullable Path from;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The unit's name. Default: a random one.")
  private @Nullable String id;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Where records and keys are kept. Default: /var/lib/sootline.")
  private @Nullable Path dataDir;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS:PORT",
      description = "The panel's address, such as 0.0.0.0:8080.")
  private @Nullable String listen;

  @Option(
      names = "--host-name",
      paramLabel = "NAME",
      description = "A DNS name of the panel. Repeat it for more.")
  private @Nullable List<String> hostNames;

  @Option(
      names = "--password-file",
      paramLabel = "FILE",
      description = "Holds the panel's password; - for standard input.")
  private @Nullable Path passwordFile;

  @Option(
      names = "--https",
      negatable = true,
      description = "Serve the panel over HTTPS, self-signed without --panel-cert.")
  private @Nullable Boolean https;

  @Option(names = "--panel-cert", paramLabel = "PEM", description = "The panel's certificate.")
  private @Nullable Path panelCert;

  @Option(
      names = "--panel-key",
      paramLabel = "PEM",
      description = "Its key, if not the unit's own.")
  private @Nullable Path panelKey;

  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "tcp://HOST:1883 or ssl://HOST:8883.")
  private @Nullable String broker;

  @Option(names = "--no-broker", description = "Removes the broker. Records then stay on the unit.")
  private boolean noBroker;

  @Option(
      names = "--broker-user",
      paramLabel = "NAME",
      description = "The user name at the broker.")
  private @Nullable String brokerUser;

  @Option(
      names = "--broker-password-file",
      paramLabel = "FILE",
      description = "Holds that user's password.")
  private @Nullable Path brokerPasswordFile;

  @Option(
      names = "--ca",
      paramLabel = "PEM",
      description = "The CA that signed the broker's certificate.")
  private @Nullable Path ca;

  @Option(
      names = "--cert",
      paramLabel = "PEM",
      description = "The unit's certificate for the broker.")
  private @Nullable Path cert;

  @Option(names = "--key", paramLabel = "PEM", description = "Its key, if not the unit's own.")
  private @Nullable Path key;

  @Option(
      names = "--update-cert",
      paramLabel = "PEM",
      description = "The certificate whose bundles the SD-card image installs.")
  private @Nullable Path updateCert;

  @Option(
      names = "--driver",
      paramLabel = "NAME",
      description = "The meter's driver. Replaces every [[source]].")
  private @Nullable String driver;

  @Option(names = "--port", paramLabel = "DEVICE", description = "The meter's serial port.")
  private @Nullable String port;

  @Option(names = "--baud", paramLabel = "N", description = "Its baud rate.")
  private @Nullable Integer baud;

  @Option(
      names = "--fields",
      paramLabel = "CHANNEL",
      split = ",",
      description = "The fields of a serial-text line.")
  private @Nullable List<String> fields;

  Answers answers() {
    Answers answers = from == null ? new Answers("the flags") : Answers.read(from);
    set(answers, "device", "id", id);
    set(
        answers,
        "device",
        "data_dir",
        dataDir == null ? null : dataDir.toAbsolutePath().normalize().toString());
    set(answers, "panel", "listen", listen);
    set(answers, "panel", "host_names", hostNames);
    if (noBroker && broker != null) {
      throw new BadInput("give either --broker or --no-broker");
    }
    set(answers, "mqtt", "url", noBroker ? "" : broker);
    set(answers, "mqtt", "username", brokerUser);
    Optional.ofNullable(https).ifPresent(answers::https);
    if (Path.of("-").equals(passwordFile)) {
      answers.give("panel.password", Keyboard.firstLine());
    } else {
      give(answers, "panel.password", passwordFile);
    }
    give(answers, "panel.cert", panelCert);
    give(answers, "panel.key", panelKey);
    give(answers, "mqtt.password", brokerPasswordFile);
    give(answers, "mqtt.ca", ca);
    give(answers, "mqtt.cert", cert);
    give(answers, "mqtt.key", key);
    give(answers, "update.cert", updateCert);
    Map<String, Object> source = new LinkedHashMap<>();
    Optional.ofNullable(driver).ifPresent(value -> source.put("driver", value));
    Optional.ofNullable(port).ifPresent(value -> source.put("port", value));
    Optional.ofNullable(baud).ifPresent(value -> source.put("baud", value));
    Optional.ofNullable(fields).ifPresent(value -> source.put("fields", value));
    if (!source.isEmpty()) {
      answers.source(source);
    }
    return answers;
  }

  private static void set(Answers answers, String table, String key, @Nullable Object value) {
    if (value != null) {
      answers.set(table, key, value);
    }
  }

  private static void give(Answers answers, String item, @Nullable Path file) {
    if (file != null) {
      answers.give(item, file);
    }
  }
}
