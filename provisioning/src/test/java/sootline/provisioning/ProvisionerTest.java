package sootline.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.input.BadInput;
import sootline.input.Toml;

class ProvisionerTest {
  private static final String DEVICE = "[device]\nid = 'cell-3'\ndata_dir = 'data'\n";
  private static final String BROKER = "[mqtt]\nurl = 'ssl://localhost:8883'\n";
  private static final String METER =
      "[[source]]\ndriver = 'serial-text'\nport = '/absent/meter'\nfields = ['opacity']\n";

  @TempDir Path folder;
  @TempDir Path card;

  @Test
  void oneFileMakesAWholeUnitAndNoSecretIsLeftReadable() throws Exception {
    TestAuthority ca = new TestAuthority();
    KeyPair pair = TestAuthority.pair("RSA");
    String key = TestAuthority.pem(pair.getPrivate());
    Files.writeString(card.resolve("ca.pem"), ca.certificate());
    String answers =
        DEVICE
            + "[panel]\npassword = 'panel secret'\nhttps = true\n"
            + BROKER
            + "username = 'cell-3'\npassword = 'broker secret'\nca_file = 'ca.pem'\n"
            + "cert = '''\n%s%s'''\nkey = '''\n%s'''\n"
                .formatted(ca.issue("cell-3", pair, 30), key, key)
            + METER;
    Files.writeString(
        card.resolve("answers.toml"), answers.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    List<String> notes =
        new Provisioner(config()).apply(Answers.read(card.resolve("answers.toml")));

    Configuration unit = Configuration.load(config());
    MqttSettings mqtt = unit.mqtt().orElseThrow();
    assertThat(Tls.context(mqtt.caFile(), mqtt.clientKey())).isNotNull();
    assertThat(mqtt.passwordFile().orElseThrow()).hasContent("broker secret");
    assertThat(new PanelPassword(unit.dataDir()).matches("panel secret")).isTrue();
    assertThat(
            Tls.certificates(unit.panel().https().orElseThrow().certificate())
                .get(0)
                .getSubjectAlternativeNames())
        .contains(List.of(2, "cell-3.local"));
    assertThat(unit.sources()).hasSize(1);
    assertThat(notes)
        .noneMatch(note -> note.contains("secret") || note.matches("(Warning|To do).*"));
    for (var file : files().entrySet()) {
      boolean secret = file.getValue().matches("(?s).*(PRIVATE KEY|secret|pbkdf2).*");
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getKey())))
          .as(file.getKey().toString())
          .isEqualTo(secret ? "rw-------" : "rw-r--r--");
    }
  }

  @Test
  void pastedSpacesAndAStrayByteLeaveThePasswordAsItWasTyped() throws Exception {
    Path file = card.resolve("answers.toml");
    Files.writeString(file, DEVICE + "[panel]\n\u00a0password\u00a0=\u00a0'Prüfstand 3' # 20 ");
    Files.write(file, new byte[] {(byte) 0xB0, 'C'}, StandardOpenOption.APPEND);
    new Provisioner(config()).apply(Answers.read(file));
    assertThat(new PanelPassword(folder.resolve("data")).matches("Prüfstand 3")).isTrue();
  }

  @Test
  void anEmptyFileIsNoAnswer() throws Exception {
    Path file = Files.writeString(card.resolve("answers.toml"), "# id = 'cell-3'\n");
    assertThatThrownBy(() -> Answers.read(file)).hasMessageContaining("holds no answers");
  }

  @Test
  void runningItAgainChangesNothing() throws Exception {
    String answers = DEVICE + "[panel]\nhttps = true\n" + BROKER + METER;
    provision(answers);
    Map<Path, String> first = files();
    provision(answers);
    new Provisioner(config()).apply(new Answers("no flags"));
    assertThat(files()).isEqualTo(first);
  }

  @Test
  void aSignedRequestIsInstalledAndCommentsStay() throws Exception {
    Files.writeString(
        config(), "# By the east stack\n" + DEVICE + BROKER + "\n# The old meter\n" + METER);
    new Provisioner(config()).apply(new Answers("no flags"));
    TestAuthority ca = new TestAuthority();
    String certificate = ca.sign(Files.readString(folder.resolve("data/tls-request.csr")));
    assertThat(
            provision("[mqtt]\ncert = '''" + certificate + "'''\n[panel]\nlisten = '0.0.0.0:80'"))
        .noneMatch(note -> note.startsWith("Warning"));
    Configuration unit = Configuration.load(config());
    assertThat(unit.mqtt().orElseThrow().clientKey().orElseThrow().key())
        .hasFileName("tls-key.pem");
    assertThat(unit.panel().port()).isEqualTo(80);
    assertThat(config()).content().contains("# By the east stack", "# The old meter");
  }

  @Test
  void newSourcesReplaceTheOldAndTheFormerFileIsKept() throws Exception {
    Files.writeString(config(), DEVICE + "[alarm.drift]\nlimit_pct = 1.5\n" + METER);
    provision(METER.replace("'/absent/meter'", "'/a \"b\" \\ c'"));
    assertThat(Toml.read(config()).tables("source").get(0).text("port")).contains("/a \"b\" \\ c");
    assertThat(config()).content().contains("[alarm.drift]\nlimit_pct = 1.5");
    assertThat(Path.of(config() + ".former")).content().contains("'/absent/meter'");
  }

  @Test
  void aBadAnswerChangesNothing() throws Exception {
    provision(DEVICE + BROKER);
    Map<Path, String> before = files();
    String stranger = new TestAuthority().issue("cell-3", TestAuthority.pair("EC"), 30);
    Map.of(
            "[mqtt]\ncert = '''" + stranger + "'''",
            "was not issued for this unit's key",
            "[mqtt]\npassword = 'broker secret'",
            "username is missing",
            "[panel]\npasword = 'panel secret'",
            "nearest known one is password",
            "[panel]\npassword = 'short'",
            "8 to 256",
            "[panel]\npassword = 'panel secret",
            "not valid TOML",
            "[mqtt]\nca_file = 'absent.pem'",
            "no such file",
            "[device]\nid = 'a/b'",
            "MQTT topics")
        .forEach(
            (answers, cause) ->
                assertThatThrownBy(() -> provision(answers))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining(cause)
                    .hasMessageNotContaining("secret"));
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void anExpiredCertificateOrAnotherNameIsWarnedOf() throws Exception {
    KeyPair pair = TestAuthority.pair("EC");
    String pem =
        "cert = '''%s'''\nkey = '''%s'''"
            .formatted(
                new TestAuthority().issue("cell-4", pair, -1),
                TestAuthority.pem(pair.getPrivate()));
    assertThat(String.join("\n", provision(DEVICE + BROKER + pem)))
        .contains("is valid from", "CN=cell-4, not CN=cell-3");
  }

  @Test
  void httpsCanBeSwitchedOffAgain() throws Exception {
    provision(DEVICE + "[panel]\nhttps = true");
    provision("[panel]\nhttps = false");
    assertThat(Configuration.load(config()).panel().https()).isEqualTo(Optional.empty());
  }

  @Test
  void theInterviewAsksAgainUntilThePasswordIsUsableAndRepeated() {
    Deque<String> typed =
        new ArrayDeque<>(
            List.of(
                "cell-9",
                "data",
                "",
                "no",
                "short",
                "long enough",
                "mistyped",
                "long enough",
                "long enough",
                "",
                "serial-text",
                "/absent/meter",
                "",
                "opacity, speed"));
    Interview.Terminal terminal =
        new Interview.Terminal() {
          @Override
          public String ask(String prompt) {
            return typed.remove();
          }

          @Override
          public String askSecret(String prompt) {
            return typed.remove();
          }

          @Override
          public void say(String line) {}
        };
    Provisioner provisioner = new Provisioner(config());
    provisioner.apply(new Interview(terminal).run(provisioner));
    Configuration unit = Configuration.load(config());
    assertThat(typed).isEmpty();
    assertThat(unit.deviceId()).isEqualTo("cell-9");
    assertThat(unit.sources().get(0).info().channels()).containsExactly("opacity", "speed");
    assertThat(new PanelPassword(unit.dataDir()).matches("long enough")).isTrue();
  }

  private List<String> provision(String answers) throws Exception {
    return new Provisioner(config())
        .apply(Answers.read(Files.writeString(card.resolve("answers.toml"), answers)));
  }

  private Path config() {
    return folder.resolve("sootline.toml");
  }

  private Map<Path, String> files() throws Exception {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(file, Files.readString(file));
      }
    }
    return files;
  }
}
