package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.export.TestFolder;
import sootline.export.TestTable;
import sootline.hal.EngineData;
import sootline.hal.Health;
import sootline.hal.OwnZero;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.hal.sim.SimulatedCell;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.rig.Schemas;
import sootline.store.History;
import sootline.store.TestSearch;

/** A queue of vehicles at a partial-flow meter that zeroes itself, and gives no speed. */
class LaneTest {
  private static final String SHEET =
      "{'sheet':{'procedure':'snap','jurisdiction':'epa','vehicle':{'plate':'%s'},'engine':{'model_year':2004,'rated_power_hp':350}}}";

  private Rig rig;
  private Crew crew;
  private EngineData engine = EngineData.NONE;

  private final class Probe implements Source {
    private final SimulatedCell cell;

    Probe(SimulatedCell cell) {
      this.cell = cell;
    }

    @Override
    public SourceInfo info() {
      SourceInfo own = cell.info();
      return new SourceInfo(
          "probe",
          "probe",
          List.of("opacity"),
          own.staleAfter(),
          own.delay(),
          SourceInfo.MeterKind.PARTIAL_FLOW,
          own.pathLengthM(),
          true);
    }

    @Override
    public void start(Sink sink) {
      cell.start(
          new Sink() {
            @Override
            public void readings(long nanos, double[] values) {
              sink.readings(nanos, new double[] {cell.inBeamPct().orElse(values[0])});
            }

            @Override
            public void fault(long nanos, int channel, String reason) {
              sink.fault(nanos, 0, reason);
            }
          });
    }

    @Override
    public Health health() {
      return Health.GOOD;
    }

    @Override
    public boolean reportsWarmUp() {
      return true;
    }

    @Override
    public boolean canZeroItself() {
      return true;
    }

    @Override
    public CompletableFuture<OwnZero> zeroItself() {
      return CompletableFuture.completedFuture(new OwnZero.Made(0));
    }

    @Override
    public EngineData engine() {
      return engine;
    }

    @Override
    public void close() {
      cell.close();
    }
  }

  @BeforeEach
  void open(@TempDir Path data) {
    rig =
        new Rig(
            data,
            "[monitor]\ncheck_every_h = 0\nchecks_last_days = 7",
            20,
            cell -> List.of(new Probe(cell)));
    crew = new Crew(rig);
    rig.pass(2);
    crew.enterFilters(LocalDate.of(2026, 2, 1)).makeChecks();
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private List<String> readyFor() {
    return rig.status().path("ready_for").valueStream().map(JsonNode::asText).toList();
  }

  /** Follows the cues to the end of the recording. */
  private void drive(String plate) {
    rig.commit();
    rig.command("start", SHEET.formatted(plate));
    String last = "";
    for (JsonNode test = rig.status().path("test");
        test.path("phase").asText().equals("running");
        test = rig.status().path("test")) {
      String cue = test.at("/progress/mode").asText();
      if (!cue.equals(last) && List.of("press", "release").contains(cue)) {
        rig.cell.drive(cue.equals("press") ? 100 : 0, cue.equals("press") ? 2250 : 650, 1.5);
      }
      last = cue;
      rig.pass(0.5);
    }
  }

  private String test(String plate, double closingZeroPct) {
    drive(plate);
    crew.check("zero", "{}", closingZeroPct);
    return crew.verdict();
  }

  @Test
  void theMetersOwnWarmUpServesOnlyInTheField() {
    assertThat(readyFor()).containsExactly("snap", "free-acceleration");
    rig.pass(901);
    assertThat(readyFor()).containsExactly("snap", "free-acceleration");
  }

  @Test
  void aProcedureThatLacksAChannelSaysSoBeforeItsChecksAreMade() {
    assertThat(rig.status().at("/not_ready_for/federal/0").asText())
        .startsWith("No source gives speed");
    assertThat(
            rig.command("preview", "{'sheet':{" + Crew.ENGINE + "}}").path("problems").toString())
        .contains("No source gives speed", "No source gives throttle");
  }

  @Test
  void theClosingZeroOpensTheNextTestUnlessItFailed() {
    assertThat(test("A 1", 0.4)).isEqualTo("PASS");
    assertThat(rig.status().at("/meters/0/correction/zero").asDouble()).isEqualTo(0.4);
    assertThat(test("B 2", 2.6)).startsWith("INVALID zero drift");
    assertThat(readyFor()).isEmpty();
    rig.command("zero", "{'itself':true}");
    rig.pass(11);
    assertThat(test("C 3", 0)).isEqualTo("PASS");
    assertThat(rig.verified())
        .contains("PASS follows from its trace", "INVALID follows from its trace");
    assertThat(rig.records())
        .allSatisfy(
            record ->
                assertThat(Schemas.errors(record.path("type").asText() + " " + record)).isEmpty());
  }

  @Test
  void spanAndFiltersLastAsConfiguredAndNotPastAZeroThatMovesFar() {
    rig.time.step(Duration.ofDays(7), true);
    assertThat(test("A 1", 0)).isEqualTo("PASS");
    assertThat(readyFor()).contains("snap");
    rig.time.step(Duration.ofDays(1), true);
    assertThat(readyFor()).isEmpty();
    crew.makeChecks().check("zero", "{}", 3);
    assertThat(rig.status().at("/not_ready_for/snap").toString()).contains("filter ND10");
  }

  @ParameterizedTest
  @CsvSource({"100, PASS", "0, UNVERIFIED"})
  void aMeterThatShowedNoSmokeMustShowThatItLives(double blockedPct, String verdict) {
    rig.cell.holdInBeam(0);
    drive("DPF 1");
    rig.command("confirm", "{'key':'meter.steady_reading_confirmed'}");
    crew.zero();
    assertThat(rig.status().path("needs").findValuesAsText("kind")).containsExactly("span");
    crew.check("span", "{}", blockedPct);
    rig.send("finish", "{}");
    assertThat(crew.verdict()).startsWith(verdict);
  }

  @Test
  void theShopAndTheEnginesOwnDataReachTheCertificate() throws IOException {
    engine = new EngineData("1M8GDM9AXKP042788", 91.4);
    rig.command("save-shop", "{'sheet':{'procedure':'snap','shop':{'name':'Soot <b> Sons'}}}");
    assertThat(rig.command("preview", SHEET.formatted("A")).path("limit").asText())
        .startsWith("40 %, from EPA420");
    assertThat(test("A 1", 0)).isEqualTo("PASS");
    History history = rig.store().history();
    StringWriter page = new StringWriter();
    TestFolder.files(history, history.test(crew.result().path("test_id").asText()).orElseThrow())
        .get(TestFolder.CERTIFICATE)
        .writeTo(page);
    assertThat(page.toString())
        .contains(
            "Soot &lt;b&gt; Sons",
            "1M8GDM9AXKP042788",
            "91 °C",
            "speed was not measured",
            "No state has approved")
        .contains(history.records("result", Long.MAX_VALUE, 1).at("/0/hash").asText());
  }

  @Test
  void historyIsSearchedAndWrittenAsATable() throws IOException {
    test("=ö-12", 0);
    test("B 2", 3);
    History history = rig.store().history();
    Optional<String> none = Optional.empty();
    TestSearch voids = new TestSearch(none, none, Optional.of("INVALID"), 0, Long.MAX_VALUE);
    assertThat(history.tests(voids, Long.MAX_VALUE, 9).findValuesAsText("plate"))
        .containsExactly("B 2");
    assertThat(history.tests(new TestSearch(none, none, none, 0, 1), Long.MAX_VALUE, 9)).isEmpty();
    StringWriter table = new StringWriter();
    TestTable.write(history, TestSearch.ofVehicle("Ö 1"), table);
    assertThat(table.toString().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains(",'=ö-12,,PASS,snap,");
  }
}
