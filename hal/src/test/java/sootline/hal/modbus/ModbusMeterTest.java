package sootline.hal.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.hal.Bench.HEX;
import static sootline.hal.Settings.map;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.hal.Bench;
import sootline.hal.drivers.Twins;
import sootline.hal.twin.Fault;

class ModbusMeterTest {
  @Test
  void asksAsTheStandardSaysAndSkipsItsOwnEcho() throws IOException {
    Bench bench = Bench.linked("modbus", "register", map("number", 1));
    bench.answering(request -> List.of(request, HEX.parseHex("01 03 02 00 0A 38 43"))).step();
    assertThat(bench.requests()).containsExactly("01 03 00 00 00 01 84 0A");
    assertThat(bench.seen.of(0)).containsExactly(10.0);
  }

  @ParameterizedTest
  @CsvSource({
    "00 01 00 00 00 07 01 03 04 41 48 00 00, 1",
    "00 02 00 00 00 07 01 03 04 41 48 00 00, 0",
    "00 01 00 00 00 07 02 03 04 41 48 00 00, 0",
    "00 01 00 00 00 07 01 04 04 41 48 00 00, 0",
    "00 01 00 00 00 05 01 03 02 41 48 00 00, 0",
    "00 01 00 00 00 07 01 03 04 7F C0 00 00, 0",
    "00 01 00 00 00 07 01 03 04 7F 80 00 00, 0"
  })
  void takesOnlyANumberFromItsOwnTransactionUnitAndFunction(String reply, int readings)
      throws IOException {
    Bench bench =
        new Bench("modbus", "host", "localhost", "register", map("address", 0, "type", "float32"));
    bench.answering(request -> List.of(HEX.parseHex(reply))).step();
    assertThat(bench.seen.of(0)).hasSize(readings).allMatch(value -> value == 12.5);
  }

  @Test
  void aReplyFromAnotherUnitNamesIt() throws IOException {
    Bench bench = new Bench("modbus", "host", "localhost", "register", map("address", 0));
    bench.answering(request -> List.of(HEX.parseHex("00 01 00 00 00 05 FF 03 02 00 23"))).step();
    assertThat(bench.feed.lastDrop().orElseThrow()).contains("set unit = 255");
  }

  @Test
  void aNeighboursLateReplyIsNotTakenForAWrongUnit() throws IOException {
    Bench bench = Bench.linked("modbus", "unit", 3, "register", map("address", 0));
    bench.shared = true;
    bench.answering(request -> List.of(HEX.parseHex("01 03 02 00 0A 38 43"))).step();
    assertThat(bench.feed.lastDrop()).isEmpty();
  }

  @Test
  void statusBitsStopTheReadingsByName() throws IOException {
    var settings = Twins.settings("modbus");
    Bench bench =
        Bench.linked(
            "modbus", "register", settings.get("register"), "status", settings.get("status"));
    bench.wiredTo(new ModbusTwin(bench.scene.suffer(Fault.WARMING_UP), false)).step();
    assertThat(bench.feed.health().flags()).containsExactly("warming-up");
    assertThat(bench.feed.health().error()).isNull();
    bench.scene.suffer(Fault.DIRTY_OPTICS);
    bench.step();
    assertThat(bench.feed.health().flags()).containsExactly("dirty-optics");
    assertThat(bench.seen.rows).isEmpty();
  }

  @Test
  void neighboursAreReadTogetherAndGapsAreNot() {
    RegisterRun.Kind holding = RegisterRun.Kind.HOLDING;
    RegisterRun input = new RegisterRun(RegisterRun.Kind.INPUT, 3, 1);
    List<RegisterRun> wanted =
        List.of(
            new RegisterRun(holding, 9, 1),
            input,
            new RegisterRun(holding, 2, 1),
            new RegisterRun(holding, 0, 2));
    assertThat(RegisterRun.joined(wanted))
        .containsExactly(new RegisterRun(holding, 0, 3), new RegisterRun(holding, 9, 1), input);
  }
}
