package sootline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.json.Json;
import sootline.procedure.TestSheet;
import sootline.procedure.Work;
import sootline.tracefile.Xlsx;

/**
 * {@code calc} and {@code sheet}, through the command line. A word that starts with @ is a file.
 */
class CalcTest {
  private static final String MAEL =
      "calc mael examples/calc/test-points.csv --pollutant nox --standard 2 ";
  private static final String LUG = " --lug-curve examples/calc/lug-curve.csv";

  @TempDir Path folder;

  private record Run(int status, String out, String err) {}

  @ParameterizedTest
  @ValueSource(strings = {"path-length", "duty-cycle", "speeds", "mael", "cycle"})
  void examplesInTheHelpWork(String sum) {
    List<String> examples =
        run("calc " + sum + " --help")
            .out
            .replaceAll("\\\\\\R\\s+", "")
            .lines()
            .filter(line -> line.startsWith("  sootline "))
            .toList();

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      Run run = run(example.substring("  sootline ".length()));
      assertThat(run.err).isEmpty();
      assertThat(run.out).containsPattern("\\d");
    }
  }

  @Test
  void pathLengthGivesTheWorkedExampleAndK() {
    assertThat(run("calc path-length --opacity 14.1 --from 1.11 --to 1").out)
        .isEqualTo("12.8 % opacity over 1 m\nk = 0.1369 /m\n");
    assertThat(json("calc path-length --k 2 --to 5in").path("opacity_pct").asDouble())
        .isCloseTo(22.4308, within(1e-4));
    assertThat(run("calc path-length --opacity 100 --from 127mm").out).contains("infinite");
  }

  @ParameterizedTest(name = "low idle {0}, shutdown {1}")
  @CsvSource({"false, 0, 380, 598", "true, 0, 570, 897", "true, 0.25, 427.5, 672.75"})
  void dutyCycleWeightsEachNotch(boolean lowIdle, double credit, double lineHaul, double switching)
      throws IOException {
    // Equal power in each notch leaves the weights themselves, which must sum to 1.
    write(
        "modes.csv",
        "notch,power_bhp,nox_g_h,co_g_h\nidle,10,10000,0\ndb,10,0,10\n"
            + (lowIdle ? "low-idle,10,20000,0\n" : "")
            + IntStream.rangeClosed(1, 8)
                .mapToObj(notch -> notch + ",10,0," + 10 * notch + "\n")
                .collect(Collectors.joining()));
    JsonNode answer = json("calc duty-cycle @modes.csv --idle-shutdown " + credit);

    assertThat(answer.at("/line_haul/nox").asDouble()).isEqualTo(lineHaul);
    assertThat(answer.at("/switch/nox").asDouble()).isEqualTo(switching);
    assertThat(answer.at("/line_haul/co").asDouble()).isEqualTo(2.582);
    assertThat(answer.at("/switch/co").asDouble()).isEqualTo(1.036);
  }

  @Test
  void withNoDynamicBrakeOnlyTheSwitchCycleIsGiven() throws IOException {
    write("modes.csv", example("notches.csv").replaceFirst("db,.*\n", ""));
    JsonNode answer = json("calc duty-cycle @modes.csv");

    assertThat(answer.has("line_haul")).isFalse();
    assertThat(answer.path("switch"))
        .isEqualTo(json("calc duty-cycle examples/calc/notches.csv").path("switch"));
  }

  @Test
  void tableIsReadHoweverItWasSaved() throws IOException {
    Files.writeString(
        folder.resolve("lug.csv"),
        "Lug curve\r\n\r\nSpeed (rpm); Torque [N·m]\r\n2010;1000,0\r\n500;\"1000\"\r\n;\r\n2385;589,937\r\n",
        StandardCharsets.UTF_16);

    assertThat(run("calc speeds @lug.csv").out).contains("1005", "2385", "1350", "1695", "2040");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Run,Engine Speed,Brake Torque|,1/min,kNm|1,500,1|#N/A,2010,1|3,2385,0.589937",
        "Run,Speed,Torque|1,500,1000|#WERT!,2010,1000|# 2,2100,5|3,2385,589.937",
        ",lb-ft|Speed,Torque|500,737.5621|2010,737.5621|2385,435.1152",
        "RPM,Power (kW)|500,52.35988|\"2,010\",210.48671|2385,147.34066",
        "speed_rpm,torque_nm,torque_lbft|500,1000,737.6|2010,1000,737.6|2385,589.937,435.1"
      })
  void tableHasTheNamesAndUnitsOfATrace(String table) throws IOException {
    write("lug.csv", table.replace('|', '\n'));

    assertThat(run("calc speeds @lug.csv").out).contains("1005", "2385", "1350", "1695", "2040");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Speed,Torque|500,1000|#SPILL!,1200|2010,1000|2385,590 ~ give a number",
        "Point,Speed,Torque|1,500,1000|#2,1400,1200|3,2010,1000|4,2385,590 ~ a row or a comment",
        "Point,Speed,Torque|#1,400,1200|2,500,1000|3,2010,1000|4,2385,590 ~ a row or a comment",
        "Torques in lb-ft|Speed,Torque|500,1000|2010,1000|2385,590 ~ line 1 has \"lb-ft\"",
        "Speed,Torque (kgf.m)|500,100|2010,100|2385,59 ~ is in \"kgf.m\""
      })
  void tableThatCouldBeMisreadIsRefusedWithTheCause(String table, String cause) throws IOException {
    write("lug.csv", table.replace('|', '\n'));

    assertThat(run("calc speeds @lug.csv").err).contains(cause);
  }

  @Test
  void unitsMayHaveARowOfTheirOwn() throws IOException {
    write(
        "n.csv", example("notches.csv").replaceFirst(".*", "Notch,Power,nox,pm_g_h\n,hp,g/h,g/h"));

    assertThat(json("calc duty-cycle @n.csv"))
        .isEqualTo(json("calc duty-cycle examples/calc/notches.csv"));
  }

  @Test
  void tableMayBeAWorksheet() throws IOException {
    Files.write(
        folder.resolve("lug.xlsx"),
        new Xlsx()
            .sheet("Notes", List.of(List.of("cell", 3)))
            .sheet(
                "Lug",
                List.of(
                    List.of("Speed", "Torque"),
                    List.of(500, 1000),
                    List.of(2010, 1000),
                    List.of(2385, 589.937)))
            .bytes());

    assertThat(run("calc speeds @lug.xlsx").out).contains("1005", "2385", "1350", "1695", "2040");
  }

  @Test
  void printedSheetGivesItsLugCurve() throws IOException {
    write("nte.toml", run("sheet nte").out);

    assertThat(json("calc speeds @nte.toml"))
        .isEqualTo(json("calc speeds examples/calc/lug-curve.csv"));
  }

  /** Midway between A and B, 50 % load is 719 N·m at 1.85, and 75 % is 1079 N·m at 1.65. */
  @ParameterizedTest
  @CsvSource({"2.01, 1.8", "2, 1.98", "1.6, 2.475"})
  void maelInterpolatesTheAdjustedValues(double average, double limit) {
    String line = MAEL + "--weighted-average " + average + " --speed 1430 --torque 809 --measured ";

    assertThat(json(line + limit).at("/point/limit").asDouble()).isEqualTo(limit);
    assertThat(run(line + (limit + 0.001)).status).isEqualTo(1);
  }

  @Test
  void nteLimitCapsOnlyInsideTheZone() {
    JsonNode modes = json(MAEL + "--weighted-average 2 --nte-limit 2" + LUG).path("modes");

    assertThat(modes.at("/0/limit").asDouble()).isEqualTo(2.64);
    assertThat(modes.at("/3/limit").asDouble()).isEqualTo(2);
    assertThat(modes.at("/4/limit").asDouble()).isEqualTo(1.98);
  }

  @Test
  void cycleGivesTheWorkedExample() throws IOException {
    write("lug.csv", "speed_rpm,torque_lbft\n600,358\n4000,358\n");
    write("schedule.csv", "speed_pct,torque_pct\n43,82\n50,M\n");
    String line = "calc cycle @schedule.csv --lug-curve @lug.csv --idle 600 --max-test-speed 3800";
    JsonNode point = json(line).at("/rows/0");

    assertThat(Math.round(point.path("speed_rpm").asDouble())).isEqualTo(1829);
    assertThat(Math.round(point.path("torque_lbft").asDouble())).isEqualTo(294);
    assertThat(run(line + " --otto").out)
        .isEqualTo(
            "time_s,speed_rpm,torque_nm,torque_lbft,motoring\n1,1976,398,293.6,false\n2,2200,,,true\n");
  }

  @Test
  void rampedModalCycleTakes2400Seconds() throws IOException {
    write("lug.csv", "speed_rpm,torque_nm\n600,1000\n2000,1000\n");
    JsonNode rows = json("calc cycle --ramped-modal --lug-curve @lug.csv --idle 650").path("rows");

    assertThat(rows).hasSize(2400);
    assertThat(rows.findValuesAsText("mode").stream().distinct())
        .containsExactly(
            "idle ramp A100 B50 B75 A50 A75 A25 B100 B25 C100 C25 C75 C50".split(" ", -1));
    assertThat(rows.get(179).toString()).contains("\"speed_rpm\":950.0,\"torque_nm\":500.0");
    assertThat(rows.get(190).toString()).contains("\"speed_rpm\":1250.0,\"torque_nm\":1000.0");
  }

  @Test
  void replicatesAreAveragedFromSavedResults() throws IOException {
    for (int smoke : List.of(2, 3, 7, 30)) {
      TestSheet sheet = TestSheet.nte().set("meter/0/after/zero", smoke == 30 ? 5 : 0);
      write(
          smoke + ".json",
          sheet.judge(Work.road(1, 5, 40).set("opacity", 5, 45, smoke)).json() + "");
    }

    assertThat(run("calc replicates @30.json @2.json @3.json @7.json").out)
        .startsWith("PASS: the mean of 3 valid tests of 4\nTransient (30 s)     4, reported 4 %");
    assertThat(run("calc replicates @2.json @3.json @7.json").status).isEqualTo(4);
    assertThat(run("calc replicates @2.json @2.json @2.json @7.json").err).contains("same test");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sheet marine | | give one of federal",
        "calc | | Missing required subcommand",
        "calc path-length --opacity 5 | | give --opacity with --from",
        "calc path-length --opacity NaN --from 1 | | --opacity is NaN",
        "calc path-length --opacity 5 --from 0 | | give 0.001 to 10",
        "calc path-length --k 1 --to 5ft | | such as 0.127, 127mm or 5in",
        "calc speeds @absent.csv | | absent.csv",
        "calc speeds @t.csv | a,b/1,2 | has no column speed_rpm",
        "calc speeds @t.csv | speed_rpm,torque_nm/600,800/#N\\A,1500/1800,1360 | line 3: speed_rpm is",
        "calc speeds @t.csv | speed_rpm,torque_nm/600,x | line 2: torque_nm is \"x\"",
        "calc speeds @t.csv | speed_rpm;torque_nm/600;1.300 | decimals or thousands",
        "calc speeds @t.csv | speed_rpm,torque_nm/600,13,5 | has 3 cells under a header of 2",
        "calc duty-cycle @t.csv | notch,power_bhp,pm_g_h/idle,1,1 | no row for notch 1, 2",
        "calc duty-cycle @t.csv | notch,power_bhp,pm_g_h/1,1,1/N1,1,1 | line 3: notch repeats 1",
        "calc duty-cycle @t.csv | notch,power_bhp/1,1 | has no pollutant",
        "calc duty-cycle examples/calc/notches.csv --idle-shutdown 25 | | give 0 to 1",
        MAEL + "--weighted-average 2 --speed 1279 --torque 800 | | outside the control area",
        MAEL + "--weighted-average 2 --speed 1280 --torque 359 | | outside the control area",
        MAEL + "--weighted-average 2 --nte-limit 3 | | with --lug-curve",
        "calc cycle --idle 600" + LUG + " | | either a schedule or --ramped-modal",
        "calc cycle examples/calc/schedule.csv --idle 600" + LUG + " | | needs --max-test-speed",
        "calc replicates @t.csv | {} | not the result of an nte test"
      })
  void badInputExitsTwoWithItsCure(String line, String table, String message) throws IOException {
    write("t.csv", String.valueOf(table).replace('/', '\n').replace('\\', '/'));
    Run run = run(line);

    assertThat(run.status).isEqualTo(2);
    assertThat(run.err).contains(message).doesNotContain("Exception");
    assertThat(run.out).isEmpty();
  }

  private static String example(String name) throws IOException {
    return Files.readString(Path.of("../examples/calc", name));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  private JsonNode json(String line) {
    Run run = run(line + " --json");
    assertThat(run.status).as(run.err).isZero();
    return Json.parse("output", run.out);
  }

  private Run run(String line) {
    String[] args =
        Arrays.stream(line.split(" ", -1))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .map(word -> word.startsWith("examples/") ? "../" + word : word)
            .toArray(String[]::new);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Run(status, out.toString(), err.toString());
  }
}
