package sootline.hal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import sootline.hal.Bench;
import sootline.hal.Health;
import sootline.hal.Rig;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;

/** In these texts, angle brackets stand for STX and ETX, and a bar for CR LF. */
class FrameTest {
  @ParameterizedTest
  @CsvSource({
    ">, (.*), 5.0>< 35.0><36.0>",
    ">, (.*), <35.0>7<36.0>9",
    ">, (.*), <35.0>|<36.0>|",
    ">, (.*), <9<35.0><36.0>",
    ">, <(.*), <35.0><36.0>",
    ">|, (.*), <35.0>|<36.0>|",
    ";, (.*), 5.0;35.0;|36.0;|",
    "END, (.*), 5.0END35.0END36.0END",
    ", (.*), |<35.0>|<36.0>|",
    ", <(.*)>, |<35.0>|<36.0>|"
  })
  void readsWholeFramesAByteAtATime(String end, String pattern, String stream) throws IOException {
    List<String> fields = List.of("opacity");
    Bench bench =
        end == null
            ? Bench.linked("serial-text", "fields", fields, "pattern", raw(pattern))
            : Bench.linked(
                "serial-text", "fields", fields, "pattern", raw(pattern), "frame_end", raw(end));
    bench.receive(raw(stream).chars().mapToObj(next -> new byte[] {(byte) next}).toList());
    bench.run(1);
    assertThat(bench.seen.of(0)).containsExactly(35.0, 36.0);
    assertThat(bench.feed.health()).isEqualTo(Health.GOOD);
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "false, 1", "true, 0", "true, 2"})
  void theRestOfALineIsNoReadingOnTheNextConnection(boolean polled, double stallS)
      throws IOException {
    List<Object> settings =
        new ArrayList<>(List.of("host", "localhost", "tcp_port", 1, "fields", List.of("opacity")));
    settings.addAll(polled ? List.of("poll", "?\r") : List.of());
    Bench bench = new Bench("serial-text", settings.toArray());
    bench.later(0.5, List.of(raw("35.0|3").getBytes(ISO_8859_1)));
    bench.run(0.501 + stallS);
    bench.close();
    bench.later(0.5, List.of(raw("5.0|36.0|").getBytes(ISO_8859_1)));
    bench.run(1);
    assertThat(bench.seen.of(0)).startsWith(35.0).doesNotContain(5.0);
    bench.answering(poll -> List.of(raw("37.0|").getBytes(ISO_8859_1)));
    bench.run(4);
    assertThat(bench.seen.last(0)).isEqualTo(polled ? 37.0 : 36.0);
  }

  @Test
  void aChecksumAfterEtxIsToldOfFrameEnd() throws IOException {
    Bench bench = Bench.linked("serial-text", "fields", List.of("opacity"));
    bench.receive(List.of(raw("|<35.0>7|").getBytes(ISO_8859_1)));
    assertThat(bench.feed.lastDrop().orElseThrow()).contains("set frame_end");
  }

  @Test
  void anOverlongFrameIsDroppedWhole() throws IOException {
    Bench bench = Bench.linked("serial-text", "fields", List.of("opacity"), "frame_end", "END");
    for (int zeros = 1030; zeros < 2100; zeros++) {
      bench.receive(List.of(("END" + "0".repeat(zeros) + "9END5").getBytes(ISO_8859_1)));
    }
    assertThat(bench.seen.of(0)).containsOnly(5.0);
  }

  @ParameterizedTest
  @CsvSource({"',', '-  35.0,+ 7'", "' ', '-  35.0 + 7'", "' ', ' - 3.5e1   7 '"})
  void aSignMayStandApart(String separator, String line) throws IOException {
    Bench bench =
        Bench.linked("serial-text", "fields", List.of("torque", "speed"), "separator", separator);
    bench.receive(List.of(raw("|" + line + "|").getBytes(ISO_8859_1)));
    assertThat(bench.seen.rows).containsExactly(new double[] {-35, 7});
  }

  @Test
  void aDashThatHoldsAColumnIsNoSign() throws IOException {
    Bench bench =
        Bench.linked("serial-text", "fields", List.of("skip", "torque"), "separator", " ");
    bench.receive(List.of(raw("|- 35|").getBytes(ISO_8859_1)));
    assertThat(bench.seen.of(0)).containsExactly(35.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"TEXT", "AK"})
  void aTwinsSignAndCodeAreUnderstood(Rig rig) throws IOException {
    Bench bench = rig.bench("no_value", List.of(Scene.PRINTED_NO_VALUE));
    bench.wiredTo(rig.twin(bench.scene.set("opacity", -2.5).suffer(Fault.SIGN_APART))).step();
    bench.scene.suffer(Fault.NO_VALUE);
    bench.step();
    assertThat(bench.seen.of(0)).containsExactly(-2.5);
    assertThat(bench.seen.faults).singleElement().asString().contains("no value of opacity");
  }

  private static String raw(String text) {
    return text.replace('<', '\2').replace('>', '\3').replace("|", "\r\n");
  }
}
