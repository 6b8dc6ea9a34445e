package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.export.Period;
import sootline.export.RecordTable;
import sootline.export.TelemetryTable;
import sootline.export.TestFolder;
import sootline.rig.Crew;
import sootline.rig.Forger;
import sootline.rig.Rig;
import sootline.store.History;
import sootline.store.Store;
import sootline.store.record.RecordType;
import sootline.system.Site;

/** Real units' records on the server: results computed again, found, printed and listed. */
class ResultsTest extends OnADesk {
  @TempDir static Path unitData;
  private static List<String> made;

  @BeforeAll
  static void runATest() {
    try (Rig rig = new Rig(unitData, "")) {
      new Crew(rig).wholeTest();
    }
    made = Site.stored(unitData);
  }

  private void send(List<String> lines) throws IOException {
    if (api.code("api/units/rig") == 404) {
      desk.trust("rig", unitData.resolve("public-key.pem"));
    }
    desk.send("rig", "result", lines);
  }

  private String standing() {
    return api.json("api/results").at("/0/standing").asText();
  }

  @Test
  void aResultIsConfirmedOnceItsTraceIsWholeAndExportsAsTheUnitWould() throws IOException {
    List<String> lines = new ArrayList<>(made);
    String part = lines.remove(Forger.indexOf(lines, "trace"));
    send(lines);
    String files = "api/results/" + api.json("api/results").at("/0/position") + "/";
    assertThat(standing()).isEqualTo("waiting");
    assertThat(api.code(files + "report.html")).isEqualTo(409);

    send(List.of(part));
    assertThat(standing()).isEqualTo("confirmed");
    try (History history = History.open(unitData)) {
      Path own = folder.resolve("export");
      for (String name :
          TestFolder.write(history, api.json("api/results").at("/0/test_id").asText(), own)) {
        assertThat(api.text(files + name)).as(name).isEqualTo(Files.readString(own.resolve(name)));
      }
      StringWriter checks = new StringWriter();
      RecordTable.CHECKS.write(history, Period.of(Optional.empty(), Optional.empty()), checks);
      assertThat(api.text("api/units/rig/checks.csv")).isEqualTo(checks.toString());
      StringWriter seconds = new StringWriter();
      new TelemetryTable(history, Period.of(Optional.empty(), Optional.empty()))
          .writeSeconds(seconds);
      assertThat(api.text("api/units/rig/seconds.csv")).isEqualTo(seconds.toString());
    }
  }

  @Test
  void aSignedResultThatDoesNotFollowIsAnAlarmAndGetsNoReport() throws IOException {
    List<String> lines = new ArrayList<>(made);
    new Forger(unitData)
        .change(
            lines,
            Forger.indexOf(lines, "result"),
            line -> line.replace("\"verdict\":\"PASS\"", "\"verdict\":\"FAIL\""));
    send(lines);

    assertThat(standing()).isEqualTo("differs");
    assertThat(api.troubles("rig")).containsExactly("result-differs");
    assertThat(
            api.code("api/results/" + api.json("api/results").at("/0/position") + "/report.html"))
        .isEqualTo(409);
  }

  @Test
  void theRecordsOfTheFirstReleaseAreTakenWhole() throws IOException {
    try (InputStream database =
            new GZIPInputStream(Store.class.getResourceAsStream("format-1.db.gz"));
        InputStream key = Store.class.getResourceAsStream("format-1-public-key.pem")) {
      Files.copy(database, folder.resolve("old.db"));
      Files.copy(key, folder.resolve("old.pem"));
    }
    List<String> lines = new ArrayList<>();
    try (History history = History.open(folder.resolve("old.db"))) {
      history.eachRecord(lines::add);
    }
    desk.trust("demo", folder.resolve("old.pem"));
    desk.send("demo", "telemetry", lines);

    assertThat(api.records("demo")).isEqualTo(lines);
    assertThat(standing()).isEqualTo("authentic");
    assertThat(api.json("api/results").at("/0/remark").asText())
        .startsWith("PASS is authentic, by revision 1");
  }

  private List<String> engines(String query) {
    return api.json("api/results?" + query).findValuesAsText("engine");
  }

  @Test
  void resultsAreFoundByAnyPartOfTheEngineAndPageNewestFirst() throws IOException {
    Author unit = desk.trusted("cell-3");
    for (String engine : List.of("Détroit 60", "100%_a", "=SUM(A1)", "detroit 71")) {
      unit.add(
          RecordType.RESULT,
          "{'test_id':'t','trace':{'parts':1},'verdict':'FAIL','engine':'" + engine + "'}");
    }
    desk.send(unit, unit.lines);

    assertThat(engines("engine=DETROIT")).containsExactly("detroit 71", "Détroit 60");
    assertThat(engines("engine=%25_")).containsExactly("100%_a");
    assertThat(engines("verdict=pass")).isEmpty();
    assertThat(
            engines("device=cell-3&verdict=fail&from=2026-06-01T00:00:08Z&to=2026-06-01T00:00:24Z"))
        .hasSize(2);
    assertThat(engines("limit=2&before=" + api.json("api/results").at("/0/position")))
        .containsExactly("=SUM(A1)", "100%_a");
    assertThat(api.text("api/results.csv")).hasLineCount(5).contains(",'=SUM(A1),");
  }

  @Test
  void theWorstUnitsComeFirstAndAnOlderAlarmRecordUndoesNoNewerOne() throws IOException {
    Author quiet = desk.trusted("a-quiet").telemetry(1);
    desk.send(quiet, quiet.lines);
    desk.now = desk.now.plusSeconds(200);
    Author well = desk.trusted("b-well");
    Author overdue = desk.trusted("c-overdue");
    Author smoky = desk.trusted("d-smoky");
    String alarm = "{'name':'%s','subject':'','state':'%s','message':'m'}";
    List.of("cleared", "raised")
        .forEach(state -> smoky.add(RecordType.ALARM, alarm.formatted("high-opacity", state)));
    List.of("raised", "cleared")
        .forEach(state -> well.add(RecordType.ALARM, alarm.formatted("high-opacity", state)));
    overdue.add(RecordType.ALARM, alarm.formatted("check-overdue", "raised"));
    overdue.add(
        RecordType.CHECK, "{'kind':'zero','meter':1,'outcome':'passed','raw':1.5,'deviation':0.2}");
    for (Author unit : List.of(well, overdue, smoky)) {
      desk.send(unit, List.of(unit.lines.get(1), unit.lines.get(0)));
    }
    desk.send("d-smoky", "status", List.of(smoky.status()));

    JsonNode units = api.json("api/units").path("units");
    assertThat(units.findValuesAsText("device"))
        .containsExactly("d-smoky", "a-quiet", "c-overdue", "b-well");
    assertThat(units.get(2).toString()).contains("\"check_overdue\":true", "\"zero_drift\":1.5");
    assertThat(api.text("api/units.csv")).contains("a-quiet,silent", "9.9.9+1");
    assertThat(units.get(0).path("version").asText()).isEqualTo("9.9.9+1");
    assertThat(api.text("metrics"))
        .contains(
            "sootline_unit_alarms{device=\"d-smoky\"} 1\n", "sootline_units{state=\"silent\"} 1\n");
  }
}
