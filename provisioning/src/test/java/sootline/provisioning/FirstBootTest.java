package sootline.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the SD-card image asks of provisioning. */
class FirstBootTest {
  @TempDir Path folder;

  private Answers answers(String tables) throws IOException {
    Path boot = Files.createDirectories(folder.resolve("boot"));
    String device = "[device]\ndata_dir = '" + folder.resolve("data") + "'\n";
    return Answers.read(Files.writeString(boot.resolve("provision.toml"), device + tables));
  }

  private void apply(Answers answers) {
    new Provisioner(folder.resolve("etc/sootline.toml")).apply(answers);
  }

  @Test
  void wifiGetsTheKeyOfTheStandardsExampleAndNoPassphrase() throws IOException {
    apply(
        answers(
            """
            [network]
            wifi_ssid = "IEEE"
            wifi_password = "password"
            wifi_country = "us"
            time_server = "192.0.2.7"
            """));

    Path wifi = folder.resolve("etc/wifi.conf");
    assertThat(wifi)
        .content()
        .contains("country=US", "ssid=49454545")
        .contains("psk=f42c6fc52df0ebef9ebb4b90b38a5f902e83fe1b135a70e23aed762e9710a12e")
        .doesNotContain("password");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(wifi)))
        .isEqualTo("rw-------");
    assertThat(folder.resolve("etc/timesyncd.conf")).content().contains("NTP=192.0.2.7");
    assertThat(folder.resolve("etc/sootline.toml"))
        .content()
        .contains("IEEE")
        .doesNotContain("\"password\"", "f42c6f");
  }

  @Test
  void aCanInterfaceIsListedAsListenOnlyUntilItsSourceSaysOtherwiseOrGoes() throws IOException {
    Path list = folder.resolve("etc/can-interfaces");
    String engine = "[[source]]\ndriver = 'j1939'\n";
    apply(answers(engine + "interface = 'can0'"));
    assertThat(list).hasContent("can0 250000 true\n");

    apply(answers(engine + "interface = 'can1'\nbitrate = 500000\nlisten_only = false"));
    apply(answers("[network]\ntime_server = '192.0.2.7'"));
    assertThat(list).hasContent("can1 500000 false\n");

    apply(answers(engine + "port = '/dev/ttyACM0'"));
    assertThat(list).isEmptyFile();
  }

  @Test
  void onlyOnTheImageDoesANewUnitListenForPhonesUnasked() throws IOException {
    Path card = folder.resolve("etc/card.toml");
    new Provisioner(card, true).apply(answers(""));
    apply(answers(""));
    assertThat(Configuration.load(card).panel().host()).isEqualTo("0.0.0.0");
    assertThat(Configuration.load(folder.resolve("etc/sootline.toml")).panel().host())
        .isEqualTo("127.0.0.1");
  }

  @Test
  void aTimeServerCannotAddSettings() {
    assertThatThrownBy(() -> apply(answers("[network]\ntime_server = \"a\\nFallbackNTP=b\"\n")))
        .hasMessageContaining("network.time_server");
  }

  @Test
  void removingSecretsTakesTheAnswersAndTheSecretFilesThatTheyName() throws IOException {
    Path boot = Files.createDirectories(folder.resolve("boot"));
    Files.writeString(boot.resolve("secret.txt"), "a long password\n");
    Files.writeString(boot.resolve("config.txt"), "arm_64bit=1\n");
    Answers answers = answers("[panel]\npassword_file = 'secret.txt'\n");
    apply(answers);

    answers.removeSecrets(folder.resolve("data"));

    assertThat(boot.toFile().list()).containsExactly("config.txt");
  }

  @Test
  void theUnitsOwnFilesAreNeverRemoved() throws IOException {
    Path own = Files.createDirectories(folder.resolve("data")).resolve("mqtt-password");
    Files.writeString(own, "a long password\n");
    Answers answers = answers("[panel]\npassword_file = '../data/mqtt-password'\n");

    answers.removeSecrets(folder.resolve("data"));

    assertThat(own).exists();
  }
}
