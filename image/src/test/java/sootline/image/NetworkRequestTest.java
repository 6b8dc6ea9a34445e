package sootline.image;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.image.Board.PRIVATE;
import static sootline.image.Board.REQUESTS;
import static sootline.image.Board.hex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkRequestTest {
  private static final String KEY = "5a".repeat(32);
  private static final String YARD = "wifi " + hex("Yard") + " " + KEY + " US";
  private static final String RESTART =
      "systemctl --no-block try-restart systemd-timesyncd.service";

  private Board board;
  private Path named;
  private Path own;
  private Path timeServer;

  @BeforeEach
  void begin(@TempDir Path root) throws IOException {
    board = new Board(root);
    named = board.file(PRIVATE + "named.conf");
    own = board.file(PRIVATE + "own.conf");
    timeServer = board.file("run/systemd/timesyncd.conf.d/site.conf");
  }

  private Path can(String name) {
    return board.file("run/systemd/network/sootline-can-" + name + ".network");
  }

  @Test
  void theCardsFilesHoldUntilARequestSaysOtherwise() throws Exception {
    board.write(
        "etc/sootline/wifi.conf",
        "country=US\nnetwork={\n  ssid=%s\n  scan_ssid=1\n  psk=%s\n}\n"
            .formatted(hex("Yard"), KEY));
    board.write("etc/sootline/timesyncd.conf", "[Time]\nNTP=192.0.2.7\n");
    board.write("etc/sootline/can-interfaces", "can0 250000 true\n");
    board.run("apply-network");
    String fromCard = Files.readString(named);
    assertThat(fromCard).contains("country=US", "ssid=" + hex("Yard"), "psk=" + KEY);
    assertThat(can("can0")).content().contains("BitRate=250000", "ListenOnly=true");
    assertThat(board.calls()).containsExactly(RESTART, "networkctl reload");

    board.askForNetwork("own_wifi auto", "can can0 250000 true");
    assertThat(named).hasContent(fromCard);
    board.askForNetwork(YARD, "time_server 192.0.2.7", "can can0 250000 true");
    assertThat(named).hasContent(fromCard);
    assertThat(board.calls()).isEmpty();

    board.askForNetwork("wifi none", "time_server none");
    assertThat(List.of(named, timeServer, can("can0"))).noneMatch(Files::exists);
  }

  @Test
  void eachChangeRestartsOnlyItsOwn() throws Exception {
    board.askForNetwork("time_server ntp.example");
    assertThat(timeServer).hasContent("[Time]\nNTP=ntp.example");
    assertThat(board.calls()).containsExactly(RESTART);
    board.askForNetwork("time_server ntp.example", "can can1 500000 false");
    assertThat(can("can1")).content().contains("BitRate=500000", "ListenOnly=false");
    assertThat(board.calls()).containsExactly("networkctl reload");
    board.askForNetwork("time_server ntp.example", "can can1 500000 false", "wifi 41 open DE");
    assertThat(named).content().contains("country=DE", "ssid=41", "key_mgmt=NONE");
    assertThat(board.calls()).isEmpty();
    assertThat(board.file(REQUESTS)).isEmptyDirectory();
  }

  @Test
  void onlyACanInterfaceGoesDownWhenItIsNoLongerNamed() throws Exception {
    board.write("sys/class/net/can0/type", "280\n");
    board.write("sys/class/net/eth0/type", "1\n");
    board.askForNetwork("can can0 250000 true", "can can0 250000 false", "can eth0 250000 true");
    assertThat(can("can0")).content().contains("ListenOnly=true");
    assertThat(can("eth0")).content().contains("Type=can");
    board.calls();
    board.askForNetwork();
    assertThat(board.calls()).containsExactly("networkctl reload", "ip link set dev can0 down");
  }

  @Test
  void theOwnWifiNeedsAProvisionedUnitARequestAndAPassword() throws Exception {
    board.run("apply-network");
    assertThat(own).doesNotExist();
    board.askForNetwork("country GB");
    assertThat(own)
        .content()
        .contains("ssid=" + hex("sootline-cell-3"), "psk=\"made-at-boot\"", "country=GB")
        .contains("proto=RSN", "key_mgmt=WPA-PSK", "wps_disabled=1");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(own)))
        .isEqualTo("rw-------");
    board.askForNetwork("own_wifi off");
    assertThat(own).doesNotExist();

    Files.delete(board.file("etc/sootline/own-wifi-password"));
    board.askForNetwork("own_wifi auto");
    assertThat(own).doesNotExist();
    String chosen = " a\"b #\\n $(c) %s& ";
    board.askForNetwork("own_wifi_password " + hex(chosen));
    assertThat(own).content().contains("  psk=\"" + chosen + "\"\n");

    Files.delete(board.file("etc/sootline/sootline.toml"));
    board.run("apply-network");
    assertThat(own).doesNotExist();
  }

  static List<String> badLines() {
    return List.of(
        "wifi",
        " wifi none",
        "wifi none US",
        "wifi 414 open US",
        "wifi " + "41".repeat(33) + " open US",
        "wifi 41 " + KEY + "00 US",
        "wifi 41 " + KEY,
        "wifi 41 open USA",
        "wifi none\nwifi none",
        "time_server a b",
        "time_server a\rNTP=b",
        "time_server a\0b",
        "time_server $(reboot)",
        "time_server " + "a".repeat(254),
        "country us",
        "own_wifi on",
        "own_wifi_password " + hex("7 chars"),
        "own_wifi_password " + hex("a".repeat(64)),
        "own_wifi_password " + hex("password\"\nkey_mgmt=NONE"),
        "own_wifi_password " + hex("pässword"),
        "can ../../etc 250000 true",
        "can * 250000 true",
        "can a-name-too-long-1 250000 true",
        "can can0 0250000 true",
        "can can0 250000 yes",
        "reboot now",
        "can can0 250000 true\n".repeat(200));
  }

  @ParameterizedTest
  @MethodSource("badLines")
  void oneBadLineRefusesAllAndChangesNothing(String line) throws Exception {
    board.write(PRIVATE + "network.accepted", "time_server good.example\n");
    assertThat(board.askForNetwork(line)).startsWith("the system refused the network request");
    assertThat(timeServer).content().contains("good.example");
    assertThat(List.of(named, can("can0"))).noneMatch(Files::exists);
  }

  @Test
  void aRefusalQuotesNothingAndEndsWithAGoodRequest() throws Exception {
    Path error = board.file(PRIVATE + "network.error");
    assertThat(board.askForNetwork("own_wifi auto", YARD + " extra")).doesNotContain(KEY);
    assertThat(error).content().contains("line 2").doesNotContain(KEY);
    board.askForNetwork(YARD);
    assertThat(error).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ln -s $PWD/elsewhere", "mkfifo", "mkdir"})
  void onlyAPlainFileIsRead(String maker) throws Exception {
    board.write("elsewhere", YARD + "\n");
    new ProcessBuilder("sh", "-c", maker + " " + REQUESTS + "network")
        .directory(board.file("").toFile())
        .start()
        .waitFor();
    assertThat(board.run("apply-network")).contains("not a plain file");
    assertThat(named).doesNotExist();

    board.askForNetwork(YARD);
    assertThat(named).exists();
    assertThat(board.file("elsewhere")).exists();
  }
}
