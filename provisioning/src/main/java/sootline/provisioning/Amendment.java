package sootline.provisioning;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.provisioning.Answers.Item;

/** Lays answers over a unit's settings and checks the outcome. It writes nothing. */
final class Amendment {
  private final Map<String, Object> settings;
  private final String name;
  private final Path folder;
  private final Answers answers;
  private final Draft draft;
  private Configuration unit;

  /**
   * Takes the settings as they are, and the folder at which their relative paths start.
   *
   * @param name heads each error
   * @param filesIn the folder for new passwords and certificates, given the data folder
   */
  Amendment(
      Map<String, Object> old,
      Answers answers,
      String name,
      Path folder,
      UnaryOperator<Path> filesIn) {
    this.name = name;
    this.folder = folder;
    this.answers = answers;
    settings = TomlTree.copy(old);
    TomlTree.merge(settings, TomlTree.copy(answers.settings()));
    if (TomlTree.at(settings, MqttSettings.URL_PATH).equals(Optional.of(""))) {
      settings.remove("mqtt");
    }
    Path dataDir = Configuration.dataDir(table(), folder).normalize();
    draft = new Draft(settings, dataDir, filesIn.apply(dataDir));
    unit = check();
    addWifiPasswords(old);
    answers.item("mqtt.password").ifPresent(this::addBrokerPassword);
    unit = check();
  }

  /** Adds the unit's TLS key if it has none, and the certificates among the answers. */
  void addCertificates(boolean renamed, Instant now) {
    Certificates certificates = new Certificates(draft, answers, now);
    certificates.addKey(unit.deviceId(), renamed);
    certificates.addForBroker(unit.deviceId(), unit.mqtt().flatMap(MqttSettings::clientKey));
    certificates.addForPanel(unit.deviceId(), unit.panel());
    unit = check();
  }

  Map<String, Object> settings() {
    return settings;
  }

  Table table() {
    return Table.of(name, settings);
  }

  Configuration unit() {
    return unit;
  }

  Draft draft() {
    return draft;
  }

  NetworkSettings network() {
    return NetworkSettings.of(table().table("network"), folder);
  }

  private Configuration check() {
    return Configuration.of(table(), folder);
  }

  private void addBrokerPassword(Item password) {
    if (password.line().isEmpty() || password.line().lines().count() > 1) {
      throw new BadInput(password.name() + ": must hold the broker's password, on one line");
    }
    draft.point(
        "mqtt",
        MqttSettings.PASSWORD.fileKey(),
        draft.addSecret("mqtt-password", password.line() + "\n"));
  }

  /** A network's key is made from its name too, so it does not outlast that. */
  private void addWifiPasswords(Map<String, Object> old) {
    List<String> wifiName = List.of("network", NetworkSettings.WIFI_NAME.key());
    String keyFile = NetworkSettings.WIFI_PASSWORD.fileKey();
    Optional<Item> password = answers.item("network.wifi_password");
    if (password.isPresent()
        || (!TomlTree.at(old, wifiName).equals(TomlTree.at(settings, wifiName))
            && TomlTree.at(answers.settings(), List.of("network", keyFile)).isEmpty())) {
      draft.remove("network", keyFile);
    }
    if (password.isPresent()) {
      if (!network().joins()) {
        throw table().table("network").missing(wifiName.get(1), "name the network");
      }
      String key = network().keyFrom(passphrase(password.get(), "; leave it out if none"));
      draft.point("network", keyFile, draft.addSecret("wifi-key", key + "\n"));
    }
    answers
        .item("network.own_wifi_password")
        .ifPresent(
            own -> {
              if (!passphrase(own, "").matches("[ -~]+")) {
                throw new BadInput(
                    own.name()
                        + " must have only plain ASCII characters, as not every phone can type others");
              }
              draft.point(
                  "network",
                  NetworkSettings.OWN_PASSWORD.fileKey(),
                  draft.addSecret("own-wifi-password", own.line() + "\n"));
            });
  }

  private static String passphrase(Item password, String cure) {
    if (password.line().length() < 8 || password.line().length() > 63) {
      throw new BadInput(password.name() + " must have 8 to 63 characters" + cure);
    }
    return password.line();
  }
}
