package sootline.hal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Bench;

class LineFormatTest {
  private static final List<String> TWO = List.of("opacity", "speed");

  @Test
  void aDecimalCommaBringsASemicolon() throws IOException {
    assertThat(rows("12,5;1450\n", "fields", TWO, "decimal_comma", true))
        .containsExactly(new double[] {12.5, 1450});
  }

  @Test
  void paddedColumnsAreSkippedAndScaled() throws IOException {
    List<String> fields = List.of("skip", "opacity", "speed");
    assertThat(
            rows(
                " A7   50  145\r\n",
                "fields",
                fields,
                "separator",
                " ",
                "scale",
                List.of(1, 0.25, 10)))
        .containsExactly(new double[] {12.5, 1450});
  }

  @Test
  void aPatternFindsKAmongWords() throws IOException {
    List<double[]> rows =
        rows(
            "READY\rK=1.61/m N=1450\r",
            "fields",
            TWO,
            "pattern",
            "K=(\\S+)/m N=(\\d+)",
            "quantity",
            "k",
            "path_length_m",
            0.43);
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0)).containsExactly(new double[] {49.96, 1450}, within(0.01));
  }

  @Test
  void anEmptyFieldIsNoReading() throws IOException {
    assertThat(rows(",1450\n", "fields", TWO)).containsExactly(new double[] {Double.NaN, 1450});
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,2,3", "1", "Infinity,2", "0x1,2", "1d,2", "1e999,2", "1 2,3", "-,2"})
  void aLineThatDoesNotFitIsDroppedWhole(String line) throws IOException {
    assertThat(rows(line + "\n", "fields", TWO)).isEmpty();
  }

  @Test
  void aPollStringIsSentAtItsRate() throws IOException {
    Bench bench = Bench.linked("serial-text", "fields", TWO, "poll", "?\r", "rate_hz", 5);
    bench.answering(request -> List.of("7,800\r\n".getBytes(ISO_8859_1))).run(1.9);
    assertThat(bench.requests()).hasSize(10).containsOnly("3F 0D");
    assertThat(bench.seen.of(0)).hasSize(10).containsOnly(7.0);
  }

  private static List<double[]> rows(String text, Object... settings) throws IOException {
    Bench bench = Bench.linked("serial-text", settings);
    bench.receive(List.of(("\n" + text).getBytes(ISO_8859_1)));
    return bench.seen.rows;
  }
}
