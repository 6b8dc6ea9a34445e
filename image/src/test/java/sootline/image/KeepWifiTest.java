package sootline.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static sootline.image.Board.hex;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;

/** Steps the script's loop, with a radio that does what it is asked. */
class KeepWifiTest {
  private static final String YARD = "wifi " + hex("Yard") + " " + "5a".repeat(32) + " US";
  private static final String MISTYPED = YARD.replace("5a5a", "6b6b");
  private static final String CABLE = "eth0 UP 192.0.2.5/24 metric 1024";

  private Board board;
  private Process keeper;
  private BufferedReader output;
  private long uptimeS = 100;
  private String cable = "";
  private boolean yardAdmits;

  @BeforeEach
  void begin(@TempDir Path root) throws IOException {
    board = new Board(root);
    board.write("sys/class/net/wlan0/type", "1\n");
    board.program("sleep", "echo asleep; read -r _");
    keeper = board.start("keep-wifi");
    output = keeper.inputReader(UTF_8);
    awaitSleep();
  }

  @AfterEach
  void end() throws Exception {
    keeper.getOutputStream().close();
    keeper.waitFor();
  }

  private void awaitSleep() throws IOException {
    for (String line = output.readLine(); !"asleep".equals(line); line = output.readLine()) {
      assertThat(line).startsWith("the radio's use is now");
    }
  }

  private void step(long seconds) throws IOException {
    Path file = board.file(Board.PRIVATE + "radio.conf");
    String settings = Files.exists(file) ? Files.readString(file) : "";
    boolean own = settings.contains("mode=2");
    boolean up = own || (yardAdmits && settings.contains("psk=5a5a"));
    board.says(
        "wpa_cli",
        "status",
        "mode=%s\nwpa_state=%s".formatted(own ? "AP" : "station", up ? "COMPLETED" : "SCANNING"));
    board.says("ip", "global", "lo UNKNOWN\n" + cable + (up ? "\nwlan0 UP 198.51.100.9/24" : ""));
    uptimeS += seconds;
    board.setUptime(uptimeS);
    keeper.getOutputStream().write('\n');
    keeper.getOutputStream().flush();
    awaitSleep();
  }

  /** The radio's state a moment after that time has passed. */
  private String after(long seconds) throws IOException {
    step(seconds);
    step(3);
    return state().path("wifi").asText();
  }

  private JsonNode state() throws IOException {
    return Json.parse("state", Files.readString(board.file("run/sootline-host/state.json")));
  }

  private void inRange(String... names) throws IOException {
    StringBuilder scan = new StringBuilder();
    for (int i = 0; i < names.length; i++) {
      scan.append("BSS 02:00\n\tsignal: %d.00 dBm\n\tSSID: %s\n".formatted(i - 80, names[i]));
    }
    for (String word : new String[] {"dump", "ap-force", "passive"}) {
      board.says("iw", word, scan.toString());
    }
  }

  private void phone(String flags) throws IOException {
    board.says("wpa_cli", "all_sta", "flags=[AUTH][ASSOC]" + flags);
  }

  @Test
  void theOwnWifiIsOnOnlyWithoutACableOrWhileAPhoneUsesIt() throws Exception {
    assertThat(after(600)).as("before any request").isEqualTo("off");
    cable = CABLE;
    board.askForNetwork("own_wifi auto");
    assertThat(after(600)).isEqualTo("off");
    assertThat(state().path("addresses")).hasToString("[\"192.0.2.5\"]");
    cable = CABLE.replace("UP", "DOWN");
    assertThat(after(20)).isEqualTo("own");
    assertThat(state().path("own_ssid").asText()).isEqualTo("sootline-cell-3");

    phone("[AUTHORIZED]");
    cable = CABLE;
    assertThat(after(6000)).isEqualTo("own");
    phone("");
    assertThat(after(10)).isEqualTo("own");
    assertThat(after(30)).isEqualTo("off");
  }

  @Test
  void itGoesBackToTheNamedWifiOnceThePhoneHasLeft() throws Exception {
    board.askForNetwork(YARD);
    assertThat(after(3)).isEqualTo("joining");
    assertThat(after(45)).isEqualTo("own");
    assertThat(state().path("error").asText()).contains("not found");
    assertThat(after(60)).isEqualTo("own");

    phone("[AUTHORIZED]");
    inRange("Yard");
    yardAdmits = true;
    assertThat(after(60)).isEqualTo("own");
    phone("");
    assertThat(after(30)).isEqualTo("joined");
    assertThat(state().path("error").isNull()).isTrue();

    yardAdmits = false;
    assertThat(after(10)).isEqualTo("joining");
    assertThat(after(45)).isEqualTo("own");
  }

  @Test
  void aHiddenWifiIsTriedEveryTenMinutes() throws Exception {
    board.askForNetwork(YARD);
    after(3);
    after(45);
    yardAdmits = true;
    assertThat(after(500)).isEqualTo("own");
    assertThat(after(100)).isEqualTo("joined");
  }

  @Test
  void aWrongPasswordLeadsBackAndItsUndoingKeepsThePhone() throws Exception {
    board.askForNetwork(YARD);
    after(3);
    assertThat(after(45)).isEqualTo("own");
    phone("[AUTHORIZED]");
    inRange("Yard");
    board.askForNetwork(MISTYPED);
    assertThat(after(3)).isEqualTo("joining");
    phone("");
    assertThat(after(45)).isEqualTo("own");
    assertThat(state().path("error").asText()).contains("check the password");
    assertThat(after(60)).as("it is in range, but has refused").isEqualTo("own");

    phone("[AUTHORIZED]");
    board.calls();
    board.askForNetwork(YARD);
    assertThat(after(3)).isEqualTo("own");
    assertThat(board.calls()).noneMatch(call -> call.startsWith("systemctl"));
    board.askForNetwork(MISTYPED);
    assertThat(after(3)).isEqualTo("joining");
  }

  @Test
  void aNewOwnPasswordAndTurningItOffApplyAtOnce() throws Exception {
    board.askForNetwork();
    assertThat(after(20)).isEqualTo("own");
    phone("[AUTHORIZED]");
    board.askForNetwork("own_wifi_password " + hex("my own choice"));
    assertThat(after(3)).isEqualTo("own");
    assertThat(board.file(Board.PRIVATE + "radio.conf")).content().contains("my own choice");
    board.calls();
    board.askForNetwork("own_wifi off");
    assertThat(after(3)).isEqualTo("off");
    assertThat(board.calls()).contains("systemctl stop sootline-radio.service");
    assertThat(state().toString()).doesNotContain("choice", "made-at-boot");
  }

  @Test
  void namesInRangeComeAsHexTheStrongestFirst() throws Exception {
    inRange("weak", "", "\\x00\\x00", "Yard", "\"$(a)\\x5c\\xc3\\xa4", "Yard");
    after(30);
    assertThat(state().path("seen_hex").valueStream().map(JsonNode::asText))
        .containsExactly(hex("Yard"), hex("\"$(a)\\ä"), hex("weak"));
  }

  @Test
  void aMissingRadioAndARefusedRequestAreTold() throws Exception {
    Files.move(board.file("sys/class/net/wlan0"), board.file("sys/class/net/gone"));
    board.askForNetwork("own_wifi maybe");
    assertThat(after(3)).isEqualTo("no-radio");
    assertThat(state().path("error").asText()).contains("refused the network request");
  }
}
