package sootline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.json.Json;
import sootline.rig.StackRig;

class StackReportCommandTest {
  private static final LocalDateTime START = LocalDateTime.parse("2026-03-04T08:00");

  @TempDir private Path folder;

  private record Ran(int exitCode, String out, String err) {
    ObjectNode json() {
      assertThat(exitCode).as(err).isZero();
      return Json.parse("the report", out);
    }

    /** Operating, excess and downtime minutes. */
    List<Integer> minutes() {
      return Stream.of("operating_min", "excess_min", "downtime_min")
          .map(json()::path)
          .map(JsonNode::asInt)
          .toList();
    }
  }

  private static Ran run(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.of(words)
            .flatMap(
                word ->
                    word instanceof String text
                        ? Stream.of(text.split(" ", -1))
                        : Stream.of(word.toString()))
            .toArray(String[]::new);
    return new Ran(
        Main.run(new PrintWriter(out), new PrintWriter(err), args), out.toString(), err.toString());
  }

  /** Two hours: off for 12 minutes, smoky from 08:30 to 08:42, and no rows from 09:00 to 09:18. */
  private Path file(
      String header, int stepS, Function<LocalDateTime, String> time, String off, String on)
      throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int atS = 0; atS < 7200; atS += stepS) {
      int minute = atS / 60;
      if (minute < 60 || minute >= 78) {
        text.append(time.apply(START.plusSeconds(atS)))
            .append(minute >= 30 && minute < 42 ? ",25.0" : ",5.0");
        text.append(minute < 12 ? off : on).append('\n');
      }
    }
    return Files.writeString(folder.resolve("log.csv"), text);
  }

  private static Function<LocalDateTime, String> as(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US)::format;
  }

  private Path plain() throws IOException {
    return file("timestamp,opacity_pct,operating", 10, as("uuuu-MM-dd'T'HH:mm:ss'Z'"), ",0", ",1");
  }

  @Test
  void aStatusThatSaysFaultIsDowntime() throws IOException {
    Path file =
        file(
            "timestamp,opacity_pct,Status",
            10,
            as("uuuu-MM-dd'T'HH:mm:ss'Z'"),
            ",FAULT",
            ",Normal");

    assertThat(run("stack-report", file, "--limit 20 --json").minutes())
        .containsExactly(120, 12, 30);
  }

  @Test
  void aFileGivesItsMinutesAsTextJsonAndAPage() throws IOException {
    Path page = folder.resolve("h1.html");
    Ran ran = run("stack-report", plain(), "--limit 20 --allowance 27 --json --report", page);

    assertThat(ran.minutes()).containsExactly(108, 6, 18);
    assertThat(ran.json().path("full_report_needed").asBoolean()).isTrue();
    assertThat(Files.readString(page))
        .contains(
            "Emission data summary",
            "The week of 2 Mar 2026",
            "h-excess",
            "4 Mar 2026 08:36",
            "not a certified");
    assertThat(
            run("stack-report", plain(), "--limit 20 --from 2026-03-04T08:36 --to 2026-03-04T10:30")
                .out())
        .contains("Operating: 114 min", "4 Mar 2026 10:00  10:30       30");
    assertThat(run("stack-report", plain(), "--limit 20 --minutes 3 --json").minutes())
        .containsExactly(108, 9, 18);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time,Opacity (%),Running | 1 | uuuu-MM-dd HH:mm:ss | ,OFF | ,ON | --json",
        "time,opacity,speed_rpm | 5 | uuuu-MM-dd HH:mm:ss+05:45 | ,0 | ,1500 | --json",
        "Date,Time,Opacity %,operating | 10 | dd.MM.uuuu,HH:mm:ss | ,false | ,true | --json",
        "Date,Time,Opacity %,operating | 10 | M/d/uuuu,h:mm:ss a | ,0 | ,1 | --json --date-order month-first",
        "time,opacity_pct,operating | 360 | uuuu-MM-dd HH:mm | ,0 | ,1 | --json --points 1",
      })
  void otherMonitorsFilesGiveTheSame(
      String header, int stepS, String time, String off, String on, String flags)
      throws IOException {
    Ran ran = run("stack-report", file(header, stepS, as(time), off, on), "--limit 20", flags);
    assertThat(ran.minutes()).containsExactly(108, 12, 18);
    assertThat(ran.json().at("/episodes/0/start").asText()).startsWith("2026-03-04T08:30:00");
  }

  @Test
  void countsFrom1970AndASpreadsheetsDaysAreDates() throws IOException {
    List<Function<LocalDateTime, String>> forms =
        List.of(
            time -> String.valueOf(time.toEpochSecond(ZoneOffset.UTC)),
            time -> time.toEpochSecond(ZoneOffset.UTC) + "000",
            time ->
                String.format(
                    Locale.ROOT,
                    "%.8f",
                    25_569 + (double) time.toEpochSecond(ZoneOffset.UTC) / 86_400));
    for (Function<LocalDateTime, String> form : forms) {
      Ran ran =
          run("stack-report", file("time,opacity_pct", 10, form, "", ""), "--limit 20 --json");
      assertThat(ran.minutes()).containsExactly(120, 12, 18);
      assertThat(ran.json().path("from").asText()).isEqualTo("2026-03-04T08:00:00Z");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-03-07", "2026-10-31"})
  void localTimesPassDaylightSavingAndShowTheirOwnOrderOfDayAndMonth(String day)
      throws IOException {
    ZonedDateTime start = LocalDate.parse(day).atTime(23, 0).atZone(ZoneId.of("America/Denver"));
    Path file = folder.resolve("local.csv");
    Files.write(
        file,
        Stream.concat(
                Stream.of("time,opacity_pct"),
                IntStream.range(0, 7 * 240)
                    .mapToObj(
                        row ->
                            as("MM/dd/uuuu HH:mm:ss")
                                    .apply(start.plusSeconds(360L * row).toLocalDateTime())
                                + ",5"))
            .toList());

    assertThat(
            run("stack-report", file, "--limit 20 --points 1 --zone America/Denver --json")
                .minutes())
        .containsExactly(7 * 1440, 0, 0);
  }

  @Test
  void theCsvTakesCausesAndGivesThemBackAsText() throws IOException {
    Path csv = folder.resolve("events.csv");
    run("stack-report", plain(), "--limit 20 --csv", csv);
    Files.writeString(csv, Files.readString(csv).replace("25,unknown,,,", "25,Process,<i>,=1+1,"));
    Path again = folder.resolve("again.csv");
    Path page = folder.resolve("again.html");

    ObjectNode json =
        run(
                "stack-report",
                plain(),
                "--limit 20 --json --causes",
                csv,
                "--csv",
                again,
                "--report",
                page)
            .json();
    assertThat(json.at("/excess_by_cause/process").asInt()).isEqualTo(12);
    assertThat(Files.readString(again)).contains("process,<i>,'=1+1,events.csv");
    assertThat(Files.readString(page)).contains("&lt;i&gt;").doesNotContain("<i>");
    assertThat(run("stack-report", plain(), "--limit 20 --csv", csv).err())
        .contains("exists already");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HH:mm:ss | --limit 20 | has no date",
        "A | --limit 20 | has no date",
        "MM/dd/uuuu HH:mm:ss | --limit 20 | give --date-order",
        "uuuu-MM-dd HH:mm | --limit 20 | has lost its seconds",
        "uuuu-MM-dd HH:mm:ss | --json | --limit is missing",
        "uuuu-MM-dd HH:mm:ss | --limit NaN | give a number",
        "uuuu-MM-dd HH:mm:ss | --limit 20 --zone America/Chicgo | The nearest name is America/Chicago",
        "uuuu-MM-dd HH:mm:ss | --limit 20 --from 2026-03-05 --to 2026-03-01 | --from is after --to",
        "uuuu-MM-dd HH:mm:ss | --limit 20 --from March | give 2026-03-31",
        "uuuu-MM-dd HH:mm:ss | --limit 20 --from 2026-04-01 | has no readings in that span; give one between 2026-03-04T08",
        "uuuu-MM-dd HH:mm:ss | --limit 20 --from 2026-03-04T09:06 --to 2026-03-04T09:12 | there are no readings from",
        "uuuu-MM-dd HH:mm:ss | --limit 20 --from 2016-03-04 | is over 5 years",
        "uuuu-MM-dd HH:mm:ss | --limit 20 --data x | either a TRACE file, or a unit",
      })
  void badInputIsRefusedWithItsCure(String time, String flags, String error) throws IOException {
    String header = time.equals("A") ? "time_ms,opacity_pct" : "time,opacity_pct";
    Ran ran = run("stack-report", file(header, 10, as(time), "", ""), flags);
    assertThat(ran.err()).contains(error);
    assertThat(ran.exitCode()).isEqualTo(2);
  }

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Boolean.getBoolean("sootline.long") ? 40 : 2);
  }

  /** Restarts last over a slot: of one that two records share, the unit takes the higher mean. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aUnitsReportEqualsTheOneFromItsExportedReadings(int seed) throws IOException {
    SplittableRandom dice = new SplittableRandom(seed);
    Path data = folder.resolve("data");
    String site =
        StackRig.SITE.replace("UTC", "Asia/Kathmandu")
            + "allowance_pct = 27\nexit_path_m = 0.45\nupscale_pct = 30";
    try (StackRig rig = new StackRig(data, site)) {
      rig.time.pass(Duration.ofMillis(dice.nextInt(1000)));
      rig.restart(10 + dice.nextInt(300)).run(40, 800);
      for (int stretch = 0; stretch < 18; stretch++) {
        rig.generator.setDead(dice.nextInt(12) == 0);
        switch (dice.nextInt(12)) {
          case 0 -> rig.restart(dice.nextInt(10, 900));
          case 1 -> rig.time.step(Duration.ofSeconds(dice.nextInt(10, 500)), true);
          case 2 -> rig.generator.stop();
          case 3 -> rig.generator.setDirt(dice.nextDouble(5));
          case 4 -> rig.send("daily-check", "{}");
          default -> rig.generator.run(dice.nextDouble(10, 22));
        }
        rig.pass(dice.nextInt(20, 500));
      }
    }
    ObjectNode own = run("stack-report --json --data", data).json();
    assertThat(own.path("excess_min").asInt()).isPositive();
    assertThat(own.path("downtime_min").asInt()).isPositive();
    String flags =
        "--json --limit 20 --allowance 27 --zone Asia/Kathmandu --from %s --to %s"
            .formatted(own.path("from").asText(), own.path("to").asText());
    for (String table : List.of("--readings", "--telemetry")) {
      Path file = folder.resolve(table.substring(2) + ".csv");
      assertThat(run("export --data", data, table, "--out", file).exitCode()).isZero();
      ObjectNode exported =
          run("stack-report", file, flags, "--path-ratio", table.equals("--readings") ? "1" : "1.5")
              .json();
      assertThat(figures(exported)).as(table).isEqualTo(figures(own));
    }
  }

  /** All but what names the source, or comes from the unit's logbook. */
  private static JsonNode figures(ObjectNode report) {
    return report
        .deepCopy()
        .remove(List.of("source", "site", "remarks", "out_of_control", "days_without_check"));
  }

  @Test
  void aUnitWithNoStackTableIsReportedFromItsTelemetry() {
    try (StackRig rig = new StackRig(folder, "")) {
      rig.pass(360).run(30, 362);
    }
    assertThat(run("stack-report --json --limit 20 --to 2026-03-02T08:12 --data", folder).minutes())
        .containsExactly(6, 6, 0);
    assertThat(run("export --readings --data", folder).err())
        .contains("add [stack] to its configuration");
  }

  @ParameterizedTest
  @CsvSource({"60, 6", "360, 1"})
  void aLimitInMinutesCountsTheTimeThatSparseReadingsStandFor(int stepS, int points)
      throws IOException {
    Path log = file("timestamp,opacity_pct", stepS, as("uuuu-MM-dd'T'HH:mm:ss'Z'"), "", "");

    assertThat(run("stack-report", log, "--limit 20 --minutes 3 --json --points", points).minutes())
        .containsExactly(120, 9, 18);
  }

  @Test
  void oneExtraRowDoesNotTurnLaterStandstillIntoOperation() throws IOException {
    Path log =
        file("timestamp,opacity_pct,operating", 360, as("uuuu-MM-dd'T'HH:mm:ss'Z'"), ",0", ",0");
    String row = "2026-03-04T08:12:00Z,5.0,0\n";
    Files.writeString(log, Files.readString(log).replace(row, row + row.replace(":00Z", ":05Z")));

    assertThat(run("stack-report", log, "--limit 20 --json --points 1").minutes())
        .containsExactly(18, 0, 18);
  }

  @Test
  void aSpeedIsRefusedAsTheLevelOfASignalOfZeroAndOne() throws IOException {
    Ran ran = run("stack-report", plain(), "--limit 20 --operating-above 600");

    assertThat(ran.err()).contains("is never over 600");
    assertThat(ran.exitCode()).isEqualTo(2);
  }

  @Test
  void theCalibrationErrorIsTheMeanDifferenceAndItsConfidence() {
    ObjectNode sum =
        run("calc calibration-error --json --filter 20 --path-ratio 1.5 29.0 29.4 28.8 29.1 29.7")
            .json();
    assertThat(sum.path("expected_pct").asDouble()).isEqualTo(28.4458);
    assertThat(sum.path("error_pct").asDouble()).isEqualTo(1.1931);

    Ran scattered = run("calc calibration-error --filter 20 18.5 20 21.5");
    assertThat(scattered.out()).contains("Calibration error: 3.7265, which is over the limit of 3");
    assertThat(scattered.exitCode()).isEqualTo(1);
    assertThat(run("calc calibration-error --filter 20 20 21").err()).contains("3 to 16 readings");
  }

  @Test
  void theHelpOfTheCalibrationErrorComesWithNoWarning() {
    PrintStream console = System.err;
    ByteArrayOutputStream warnings = new ByteArrayOutputStream();
    System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    try {
      assertThat(run("calc calibration-error --help").out()).contains("in % at the exit path");
    } finally {
      System.setErr(console);
    }
    assertThat(warnings.toString(StandardCharsets.UTF_8)).doesNotContain("picocli");
  }

  @Test
  void theDemoEndsWithTheReportOfItsDays() throws IOException {
    Ran ran = run("demo --stack --once --port 0 --data", folder);

    assertThat(ran.out())
        .as(ran.err())
        .contains(
            "The full report is needed (simulated)",
            "Reset the heater's breaker",
            "Replaced the cable",
            "out of control");
    assertThat(Files.readString(folder.resolve("stack-report.html")))
        .contains("Zero drift was 6.", "Control chart of the daily checks", "SIMULATED");
  }
}
