package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns that may be clocks, and clocks that cannot be trusted. Rows come at 2 Hz. */
class DoubtfulClocksTest {
  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "Time Meter (s), -12, 0.5",
    "Time (AVL439) [s], 0.5, 0.5",
    "t2 [s], 0, 0.1",
    "X_Value, 3, 0.5",
    "Messzeit, 3, 1",
    "Rec [ms], 3000, 500",
    "Z9, 4, 0.5"
  })
  void secondClockOfAnUnknownNameIsRefusedUntilTheSheetSays(String name, double from, double step) {
    String file = beforeOpacity(name, from, step);

    assertThatThrownBy(() -> desk.clean(file))
        .hasMessageContainingAll("column 3", "opacity.time = 3", "opacity.time = 1");
    assertThat(desk.clean(file, "opacity.time = 1")).isEqualTo(withOneClock());
    assertThat(desk.clean(file, "opacity.time = 3")).isNotEqualTo(withOneClock());
  }

  @ParameterizedTest
  @CsvSource({
    "Mode time (s), 0, 0.5",
    "Tick time, 0, 500",
    "Record, 1, 1",
    "Engine hours (h), 1234.5, 0.000138889",
    "Injection time (ms), 1.2, 0",
    "Fuel used (l), 3, 0.25"
  })
  void otherRisingColumnIsIgnored(String name, double from, double step) {
    assertThat(desk.clean(beforeOpacity(name, from, step))).isEqualTo(withOneClock());
  }

  @ParameterizedTest
  @CsvSource({
    "Time (h), %.4f, 0, 3600, is rounded to 0.36 s",
    "Time (min), %.2f, 0, 60, is rounded to 0.6 s",
    "Time, %.5f, 46112.5, 86400, is rounded to 0.864 s",
    "Time, %.5E, 1774951200, 1, does not advance",
    "Time, %.3f, 20260331140509, 1, date and time as one number",
    "Time (ms), %.3f, 20260331140509, 1, date and time as one number"
  })
  void clockThatHasLostItsTimesIsNamed(
      String name, String format, double from, double unitS, String cause) {
    String file = timed(name, format, from, unitS);

    assertThatThrownBy(() -> desk.clean(file))
        .hasMessageContainingAll("column 1", cause, "rate_hz");
    assertThat(desk.clean(file, "rate_hz = 2")).isEqualTo(withOneClock());
  }

  @Test
  void minutesWithEnoughDecimalsAreRead() {
    assertThat(desk.clean(timed("Time (min)", "%.7f", 0, 60))).isEqualTo(withOneClock());
  }

  @Test
  void twelveHourClockIsNamed() {
    assertThatThrownBy(() -> desk.clean("Time,Opacity\n12:59:59.5,3\n01:00:00.0,4\n"))
        .hasMessageContaining("AM and PM");
  }

  private String withOneClock() {
    return desk.clean(timed("Time", "%.1f", 0, 1));
  }

  private static String timed(String name, String format, double from, double unitS) {
    return table(
        name + ",Speed",
        row -> String.format(Locale.ROOT, format, from + row / 2.0 / unitS) + ",700");
  }

  private static String beforeOpacity(String name, double from, double step) {
    return table(
        "Time (s),Speed," + name,
        row -> String.format(Locale.ROOT, "%.1f,700,%.6f", row / 2.0, from + row * step));
  }

  private static String table(String names, IntFunction<String> cells) {
    return IntStream.range(0, 40)
        .mapToObj(row -> cells.apply(row) + "," + (2 + row % 7) + "\n")
        .collect(Collectors.joining("", names + ",Opacity\n", ""));
  }
}
