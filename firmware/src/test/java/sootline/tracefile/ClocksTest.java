package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.input.BadInput;
import sootline.smoke.Decimals;

/** Each reading gets its true time, or the file is refused for its clock. */
class ClocksTest {
  private static final String OWN_CLOCKS =
      "time_s,speed_rpm,opacity_pct\n0,700,\n0.5,710,\n1,720,3\n1.25,,4\n1.5,730,5\n1.75,,6\n2,,7\n";

  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time [s],Speed,Time [s],Opacity|0,700,1,3|0.5,710,1.25,4|1,720,1.5,5|1.5,730,1.75,6|,,2,7",
        "Time,Speed,Time.1,Opacity|0,700,1,3|0.5,710,1.25,4|1,720,1.5,5|1.5,730,1.75,6|NaN,NaN,2,7",
        "Time [s],Speed,Time [ms],Opacity|0,700,1000,3|0.5,710,1250,4|1,720,1500,5|1.5,730,1750,6|,,2000,7",
        "Speed,Time,Opacity,Time|700,0,3,1|710,0.5,4,1.25|720,1,5,1.5|730,1.5,6,1.75|,,7,2",
        "t_speed,Opacity time,Speed,Opacity|0,1,700,3|0.5,1.25,710,4|1,1.5,720,5|1.5,1.75,730,6|,2,,7",
        "Zeit,Speed,Timestamp,Opacity|0,700,1,3|0.5,710,1.25,4|1,720,1.5,5|1.5,730,1.75,6|,,2,7|,,2.25,|,,2.5,",
        "Time,Speed,Time,Opacity|23:59:59,700,00:00:00,3|23:59:59.5,710,00:00:00.25,4|00:00:00,720,00:00:00.5,5|00:00:00.5,730,00:00:00.75,6|,,00:00:01,7",
        "Time,Speed,Time,Opacity|2026-03-31 23:59:59,700,2026-04-01 00:00:00,3|2026-03-31 23:59:59.5,710,2026-04-01 00:00:00.25,4|2026-04-01 00:00:00,720,2026-04-01 00:00:00.5,5|2026-04-01 00:00:00.5,730,2026-04-01 00:00:00.75,6|,,2026-04-01 00:00:01,7",
        "Time,Speed,Time,Opacity|1774951200,700,1774951201,3|1774951200.5,710,1774951201.25,4|1774951201,720,1774951201.5,5|1774951201.5,730,1774951201.75,6|,,1774951202,7"
      })
  void eachChannelGoesOnItsOwnClock(String file) {
    String[] mapping = file.startsWith("Zeit") ? new String[] {"opacity.time = 3"} : new String[0];

    assertThat(sinceTheFirst(clean(file, mapping))).startsWith(OWN_CLOCKS);
  }

  @Test
  void sheetThatNamesOneClockDoesNotPutAnotherChannelOnIt() {
    String file = "Time,N,Time,OP|0,700,1,3|0.5,710,1.25,4|1,720,1.5,5|1.5,730,1.75,6|,,2,7";
    String unnamed = file.replace("Time,N,Time", "A,N,B");

    assertThat(clean(file, "time = 1", "speed = 2", "opacity = 4")).isEqualTo(OWN_CLOCKS);
    assertThat(clean(unnamed, "time = 1", "speed = 2", "opacity = { column = 4, time = 'B' }"))
        .isEqualTo(OWN_CLOCKS);
    assertThat(
            desk.inspect(lines(file.replace("N,Time,OP", "Speed,Time,Opacity")))
                .path("notes")
                .toString())
        .contains("gives the time of speed");
  }

  @Test
  void twoWordsForTheSameMomentsAreOneClock() {
    assertThat(
            clean(
                "Elapsed,Speed,Time,Opacity|0,700,14:05:09,3|0.5,710,14:05:09,4|1,720,14:05:10,5"))
        .isEqualTo("time_s,speed_rpm,opacity_pct\n0,700,3\n0.5,710,4\n1,720,5\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Elapsed,Speed,Time,Opacity|0,700,4,3|1,710,5,4|2,720,6,5; as in opacity.time = 3",
        "Time,Speed,Time,Opacity|0,700,14:05:09,3|1,710,14:05:12,4|2,720,14:05:15,5; log both from one origin",
        "Time,ms,Opacity|14:05:09,0,3|14:05:09,500,3|14:05:10,,3|14:05:10,500,3; no part of a second"
      })
  void clocksThatCannotBeToldAreRefused(String file, String cure) {
    assertThatThrownBy(() -> clean(file)).isInstanceOf(BadInput.class).hasMessageContaining(cure);
  }

  @ParameterizedTest(name = "{0}: {1} at {2} Hz")
  @CsvSource(
      delimiter = '|',
      value = {
        "Time | %1$tT | 2",
        "Time | %1$tT | 100",
        "Time | %1$tF %1$tT | 10",
        "Time | %1$ts | 4",
        "Time,Millisecond | %1$tT,%1$tL | 2",
        "Date,Time,Time (ms) | %1$tF,%1$tT,%1$tL | 10",
        "Epoch,msec | %1$ts,%1$tL | 100",
        "Time | %1$tH%1$tM%1$tS.%1$tL | 100",
        "Time [hhmmss.fff] | %1$tH%1$tM%1$tS.%1$tL | 2",
        "Time [ms] | %1$tH%1$tM%1$tS%1$tL | 10",
        "Time | %1$tH%1$tM%1$tS | 2"
      })
  void coarseOrPackedClockGivesTheTrueTimes(String names, String format, int rateHz) {
    assertThat(sinceTheFirst(desk.clean(stamped(names, format, rateHz, row -> true))))
        .isEqualTo(sinceTheFirst(desk.clean(stamped("Time", "%1$tT.%1$tL", rateHz, row -> true))));
  }

  @Test
  void gapUnderACoarseClockStaysAGap() {
    IntPredicate kept = row -> row < 100 || row >= 142;

    assertThat(sinceTheFirst(desk.clean(stamped("Time", "%1$tT", 10, kept))))
        .isEqualTo(sinceTheFirst(desk.clean(stamped("Time", "%1$tT.%1$tL", 10, kept))));
  }

  @Test
  void clockTooCoarseToShowAGapIsNamed() {
    assertThatThrownBy(() -> desk.clean(stamped("Time", "%1$tF %1$tR", 2, row -> true)))
        .hasMessageContainingAll("column 1 \"Time\" advances only every 60 s", "rate_hz");
    assertThatThrownBy(() -> desk.clean(stamped("Time", "%1$tT", 2, row -> row != 50)))
        .hasMessageContainingAll("line 51", "counts whole seconds", "rate_hz");
  }

  @Test
  void labviewBlocksUnderOneHeaderNeedARate() {
    String file = LoggerFormatsTest.lvm("One", "X_Value|Opacity\n0|2\n0.5|3\n0|4\n0.5|5\n");

    assertThatThrownBy(() -> desk.clean(file))
        .hasMessageContainingAll("starts again with no segment header", "rate_hz");
    assertThat(desk.clean(file, "rate_hz = 2"))
        .isEqualTo("time_s,opacity_pct\n0,2\n0.5,3\n1,4\n1.5,5\n");
  }

  /** 130 s that start in the middle of a second, and pass midnight. */
  private static String stamped(String names, String format, int rateHz, IntPredicate kept) {
    ZonedDateTime start = ZonedDateTime.parse("2026-03-31T23:58:40.500Z");
    return IntStream.range(0, 130 * rateHz)
        .filter(kept)
        .mapToObj(
            row ->
                format.formatted(start.plusNanos(row * 1_000_000_000L / rateHz))
                    + ","
                    + (2 + row % 7)
                    + "\n")
        .collect(Collectors.joining("", names + ",Opacity\n", ""));
  }

  private static String sinceTheFirst(String clean) {
    List<String> lines = clean.lines().toList();
    double firstS = Double.parseDouble(lines.get(1).split(",", 2)[0]);
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", 2))
        .map(
            cells ->
                Decimals.text(Double.parseDouble(cells[0]) - firstS, 5) + "," + cells[1] + "\n")
        .collect(Collectors.joining("", lines.get(0) + "\n", ""));
  }

  private String clean(String file, String... mapping) {
    return desk.clean(lines(file), mapping);
  }

  private static String lines(String file) {
    return file.replace('|', '\n') + "\n";
  }
}
