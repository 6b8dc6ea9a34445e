package sootline.hal.ak;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static sootline.hal.Settings.map;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Bench;
import sootline.hal.SourceInfo.MeterKind;

/** In these replies, angle brackets stand for STX and ETX. */
class AkMeterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "< AKON 0 12.5>",
        "<_AKON 0 1.25E+01 60>",
        "< AKON 0 9< AKON 0   12.5\r\n>",
        "< ASTZ 0 SREM>< AKON 0 12.5>"
      })
  void readsTheReplyToItsOwnCommand(String reply) throws IOException {
    Bench bench = answered(reply);
    assertThat(bench.requests()).containsExactly("02 20 41 4B 4F 4E 20 4B 30 03");
    assertThat(bench.seen.of(0)).containsExactly(12.5);
  }

  @ParameterizedTest
  @CsvSource({
    "< ???? 0>, does not know the command",
    "< AKON 0 K0 OF>, offline",
    "< AKON 0 0 BS>, busy",
    "< AKON 0 SE>, syntax",
    "< AKON 0 DF>, wrong data",
    "< AKON 0 K0 NA>, not available",
    "< AKON 0 #0.0>, doubtful",
    "< AKON 0>, is not a number",
    "< AKON 0 NaN>, is not a number",
    "< AKON 0 999>, not possible"
  })
  void aRefusalOrADoubtIsAFaultAndNoReading(String reply, String reason) throws IOException {
    Bench bench = answered(reply);
    assertThat(bench.seen.rows).isEmpty();
    assertThat(bench.seen.faults).singleElement().asString().contains(reason);
  }

  @Test
  void theStatusDigitIsAFlagUnlessItIsToldToStopTheReadings() throws IOException {
    Bench lenient = answered("< AKON 3 12.5>");
    assertThat(lenient.seen.of(0)).containsExactly(12.5);
    assertThat(lenient.feed.health().flags()).containsExactly("fault-reported");
    assertThat(answered("< AKON 3 12.5>", "stop_on_fault", true).seen.rows).isEmpty();
  }

  @Test
  void readsAFilterSmokeNumberFromAnyField() throws IOException {
    Bench bench = answered("< AFSN 0 3 1.42>", "command", "AFSN", "channel", "fsn", "field", 2);
    assertThat(bench.seen.of(0)).containsExactly(1.42);
    assertThat(bench.device.info().kind()).isEqualTo(MeterKind.FILTER);
  }

  @Test
  void readsSeveralValuesTenTimesASecond() throws IOException {
    Bench bench =
        Bench.linked("ak", "value", List.of(map(), map("channel", "gas_temp", "field", 2)));
    bench.wiredTo(new AkTwin(bench.scene.set("opacity", 8))).run(0.9);
    assertThat(bench.seen.rows).hasSize(10).containsOnly(new double[] {8, 60});
  }

  @Test
  void theZeroOfAnInstrumentOnStandbyIsNotAReading() throws IOException {
    Bench idle = Bench.linked("ak", "setup", List.of("SREM", "STBY"), "require_state", "SMGA");
    idle.wiredTo(new AkTwin(idle.scene.set("opacity", 8))).run(3);
    assertThat(idle.seen.rows).isEmpty();
    assertThat(idle.feed.health().error()).contains("SREM STBY, not SMGA");

    Bench busy = Bench.linked("ak", "setup", List.of("STBY", "SMGA"), "require_state", "SMGA");
    busy.wiredTo(new AkTwin(busy.scene.set("opacity", 8))).run(3);
    assertThat(busy.seen.of(0)).hasSizeGreaterThan(20).containsOnly(8.0);
  }

  private static Bench answered(String reply, Object... settings) throws IOException {
    byte[] bytes = reply.replace('<', '\2').replace('>', '\3').getBytes(ISO_8859_1);
    Bench bench = Bench.linked("ak", settings).answering(request -> List.of(bytes));
    bench.step();
    return bench;
  }
}
