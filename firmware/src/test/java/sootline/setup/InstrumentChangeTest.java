package sootline.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.command.Reply;
import sootline.hal.Source;
import sootline.hal.serial.PseudoTerminal;

/** Sources on pseudo-terminals, changed under a running unit. */
class InstrumentChangeTest {
  @TempDir Path folder;
  private PseudoTerminal meter;
  private PseudoTerminal other;
  private Workshop shop;

  @BeforeEach
  void warmAndZeroTheMeter() throws IOException {
    meter = PseudoTerminal.open();
    other = PseudoTerminal.open();
    shop = new Workshop(folder, toml(""));
    show(meter, "opacity", 1.5);
    shop.rig.pass(901);
    shop.rig.command("zero", "{}");
    await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(5))
        .until(
            () -> {
              meter.write("1.5\n".getBytes(StandardCharsets.UTF_8));
              shop.rig.pass(0.1);
              return !shop.rig.status().hasNonNull("check");
            });
    assertThat(standing()).isEqualTo("warm, checked, zero 1.5");
  }

  @AfterEach
  void close() {
    shop.close();
    meter.close();
    other.close();
  }

  private String toml(String more) {
    return "[[source]]\ndriver = 'serial-text'\nport = '%s'\nfields = ['opacity']\nstale_after_s = 3600\n%s"
        .formatted(meter.path(), more);
  }

  private static String source(PseudoTerminal port, String channel, String more) {
    return "{'driver': 'serial-text', 'port': '%s', 'fields': ['%s'], 'stale_after_s': 3600%s}"
        .formatted(port.path(), channel, more);
  }

  private void read(String... sources) {
    shop.configure("{'source': " + List.of(sources) + "}");
  }

  private void show(PseudoTerminal port, String channel, double value) {
    await()
        .pollInSameThread()
        .until(
            () -> {
              port.write((value + "\n" + value + "\n").getBytes(StandardCharsets.UTF_8));
              shop.rig.pass(0.1);
              String raw =
                  channel.equals("opacity") ? "/meters/0/raw" : "/channels/" + channel + "/value";
              return shop.rig.status().at(raw).asDouble() == value;
            });
    shop.rig.pass(0.1);
  }

  private String standing() {
    JsonNode first = shop.rig.status().at("/meters/0");
    return (first.path("warm_up_remaining_s").asInt() == 0 ? "warm" : "cold")
        + (first.at("/checks/zero").isObject() ? ", checked" : "")
        + (first.path("flagged").asBoolean() ? ", flagged" : "")
        + ", zero "
        + first.at("/correction/zero").asDouble();
  }

  @Test
  void anotherSourceLeavesTheMeterReadingAndInGoodStanding() {
    Source reading = shop.rig.appliance().sources().get(0);
    read(source(other, "speed", ""), source(meter, "opacity", ""));
    show(other, "speed", 1450);

    assertThat(shop.rig.appliance().sources().get(1)).isSameAs(reading);
    assertThat(shop.rig.status().at("/channels/speed/value").asInt()).isEqualTo(1450);
    assertThat(shop.rig.status().at("/channels/opacity/value").asDouble()).isZero();
    assertThat(standing()).isEqualTo("warm, checked, zero 1.5");
  }

  @Test
  void aNewNameCostsNothing() {
    read(source(meter, "opacity", ", 'name': 'Front'"));
    show(meter, "opacity", 1.5);
    assertThat(standing()).isEqualTo("warm, checked, zero 1.5");
  }

  @Test
  void aNewScaleVoidsTheChecksAndTheCorrectionButNotTheWarmUp() {
    read(source(meter, "opacity", ", 'scale': [0.1]"));
    assertThat(standing()).isEqualTo("warm, flagged, zero 0.0");
  }

  @Test
  void aNewScaleInTheFileVoidsTheCorrectionToo() throws IOException {
    shop.rewrite(toml("scale = [0.1]"));
    shop.rig.restart(() -> {});
    assertThat(standing()).isEqualTo("cold, flagged, zero 0.0");
  }

  @Test
  void aMeterOnAnotherPortHasToWarmUpAndBeChecked() {
    read(source(other, "opacity", ""));
    show(other, "opacity", 1.5);
    assertThat(standing()).isEqualTo("cold, flagged, zero 0.0");
  }

  @Test
  void aMeterOwesItsChecksOnAnyChannelAndAfterARemoval() {
    read(source(meter, "opacity2", ""));
    assertThat(standing()).isEqualTo("cold, flagged, zero 0.0");
    read(source(other, "speed", ""));
    shop.rig.restart(() -> {});
    read(source(meter, "opacity", ""));
    assertThat(standing()).isEqualTo("cold, flagged, zero 0.0");
  }

  @Test
  void metersThatTheFileSwapsDoNotSwapTheirCorrections() throws IOException {
    shop.rewrite(
        toml("").replace("'opacity'", "'opacity2'")
            + toml("").replace(meter.path().toString(), other.path().toString()));
    shop.rig.restart(() -> {});
    assertThat(standing()).isEqualTo("cold, flagged, zero 0.0");
    assertThat(shop.rig.status().at("/meters/1/flagged").asBoolean()).isTrue();
  }

  @Test
  void aPortThatIsHeldLeavesTheOldSourcesReading() {
    Reply reply =
        shop.send(
            "{'source': "
                + List.of(source(other, "opacity", ""), source(other, "speed", ""))
                + "}");

    assertThat(reply.status()).isEqualTo(400);
    show(meter, "opacity", 7.5);
    assertThat(standing()).isEqualTo("warm, checked, zero 1.5");
    assertThat(shop.stored().path("source")).hasSize(1);
    read(source(meter, "opacity", ""), source(other, "speed", ""));
  }

  @Test
  void recordsAreMarkedAsSimulatedJustWhileASourceIs() {
    read(source(meter, "opacity", ""), source(other, "speed", ", 'simulated': true"));
    shop.rig.pass(20);
    read(source(meter, "opacity", ""));
    shop.rig.pass(20);

    List<JsonNode> telemetry =
        shop.rig.records().stream()
            .filter(record -> record.path("type").asText().equals("telemetry"))
            .toList();
    assertThat(telemetry)
        .anyMatch(record -> record.has("simulated"))
        .allMatch(record -> record.has("simulated") == record.at("/data/channels").has("speed"));
  }

  @Test
  void aSoundSourceDoesNotClearTheAlarmOfItsNamesake() {
    read(
        source(meter, "opacity", ""),
        "{'driver': 'serial-text', 'port': '/nowhere/tty', 'fields': ['speed']}");
    shop.rig.pass(30);
    assertThat(shop.events("meter-fault"))
        .singleElement()
        .asString()
        .contains("serial-text (speed)");
  }

  @Test
  void theAlarmOfARemovedSourceEnds() {
    read(source(meter, "opacity", ""), "{'driver': 'j1939', 'port': '/nowhere/tty'}");
    shop.rig.pass(30);
    assertThat(shop.rig.alarms()).contains("meter-fault");
    read(source(meter, "opacity", ""));
    assertThat(shop.rig.alarms()).doesNotContain("meter-fault");
  }
}
