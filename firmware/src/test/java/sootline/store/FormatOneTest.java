package sootline.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.evidence.Verification;
import sootline.evidence.Verifier;
import sootline.export.TestFolder;
import sootline.json.Json;
import sootline.provisioning.SigningKey;
import sootline.rig.Rig;
import sootline.rig.Schemas;
import sootline.store.record.Head;

/**
 * The fixtures are databases that release 1.0.0 wrote. Never make them again. {@code format-1} is
 * what one demo left. {@code format-1-procedures} is the backup of a unit that has pruned
 * telemetry, with a test of each procedure, and an aborted test and a saved engine whose path is 5
 * m.
 */
class FormatOneTest {
  private static final String PROCEDURES = "format-1-procedures";
  private static final Map<String, String> VERDICTS =
      Map.of(
          "20261221-122106-a6f1", "PASS",
          "20261221-122116-dcce", "PASS",
          "20261221-122126-3954", "PASS",
          "20261221-122135-1b6d", "PASS",
          "20261221-122145-b768", "PASS",
          "20261221-122155-12a7", "PASS",
          "20261221-122353-dc73", "INVALID");

  @TempDir Path data;

  /** Puts a fixture's database into the data folder, and returns its key. */
  private PublicKey unpack(String name) throws IOException {
    try (InputStream database =
            new GZIPInputStream(getClass().getResourceAsStream(name + ".db.gz"));
        InputStream key = getClass().getResourceAsStream(name + "-public-key.pem")) {
      Files.copy(database, data.resolve("sootline.db"));
      Files.copy(key, data.resolve("fixture.pem"));
    }
    return SigningKey.readPublic(data.resolve("fixture.pem"));
  }

  private static Map<String, String> verifiedVerdicts(Path place, PublicKey key) {
    Verification outcome = Verifier.verify(place, key, Verifier.Scope.WHOLE);
    assertThat(outcome.whole()).as("%s", outcome.text()).isTrue();
    return outcome
        .toJson()
        .path("tests")
        .propertyStream()
        .collect(Collectors.toMap(Map.Entry::getKey, test -> test.getValue().asText()));
  }

  @Test
  void itVerifiesListsExportsAndPrints(@TempDir Path export) throws IOException {
    PublicKey key = unpack("format-1");
    assertThat(verifiedVerdicts(data, key).values()).containsExactly("PASS");

    try (History history = History.open(data)) {
      String id = history.tests(Long.MAX_VALUE, 1).at("/0/test_id").asText();
      TestFolder.write(history, id, export);
      assertThat(verifiedVerdicts(export, key)).isEqualTo(Map.of(id, "PASS"));
      assertThat(export.resolve("report.html")).content(UTF_8).contains(id, "PASS", "<svg");
    }
  }

  @Test
  void todaysRulesPassItsGoodTestsAndRefuseThePathOfFiveMetres() throws IOException {
    JsonNode outcome = Verifier.verify(data, unpack(PROCEDURES), Verifier.Scope.WHOLE).toJson();

    VERDICTS.forEach(
        (id, verdict) -> {
          JsonNode today = outcome.path("other_revisions").path(id);
          assertThat(today.path("revision").asInt()).isOne();
          assertThat(today.path("todays_verdict").asText("refused"))
              .as("%s", today)
              .isEqualTo(verdict.equals("PASS") ? verdict : "refused");
        });
  }

  @Test
  void aResultOfEachProcedureVerifies() throws IOException {
    assertThat(verifiedVerdicts(data, unpack(PROCEDURES))).isEqualTo(VERDICTS);
  }

  @Test
  void eachOldTestListsExportsAndPrints(@TempDir Path exports) throws IOException {
    PublicKey key = unpack(PROCEDURES);
    try (History history = History.open(data)) {
      JsonNode tests = history.tests(Long.MAX_VALUE, 100);
      assertThat(tests)
          .extracting(test -> test.path("procedure").asText())
          .containsExactly(
              "federal",
              "nte",
              "locomotive-1033",
              "locomotive",
              "nonroad-1065",
              "california",
              "federal");
      for (JsonNode test : tests) {
        String id = test.path("test_id").asText();
        Path folder = exports.resolve(id);
        TestFolder.write(history, id, folder);

        assertThat(test.path("verdict").asText()).isEqualTo(VERDICTS.get(id));
        assertThat(verifiedVerdicts(folder, key)).isEqualTo(Map.of(id, VERDICTS.get(id)));
        assertThat(Files.readAllLines(folder.resolve(TestFolder.RECORDS)))
            .filteredOn(line -> line.contains("\"type\":\"result\""))
            .singleElement()
            .satisfies(line -> assertThat(Schemas.errors("result " + line)).isEmpty());
        assertThat(folder.resolve("report.html"))
            .content(UTF_8)
            .contains(id, VERDICTS.get(id), "<svg");
      }
    }
    assertThat(exports.resolve("20261221-122353-dc73/sheet.toml"))
        .content(UTF_8)
        .contains("path_length_m = 5\n");
  }

  @Test
  void theSavedEnginesOpenAndOutlastAChangeOfTheList() throws IOException {
    unpack(PROCEDURES);
    try (Rig rig = new Rig(data, "")) {
      rig.command("delete-engine", "{'name':'Simulated engine, california'}");
      JsonNode engines = rig.store().history().engines();

      assertThat(engines).hasSize(6);
      assertThat(engines.at("/Five-metre path/meter/0/path_length_m").asDouble()).isEqualTo(5);
      String start = "{'sheet':" + Json.write(engines.path("Simulated engine, federal")) + "}";
      assertThat(rig.send("start", start).body().path("error").asText())
          .startsWith("No test can start");
    }
  }

  @Test
  void aUnitGoesOnFromItWithItsCalibrationEnginesAndHistory() throws IOException {
    unpack("format-1");
    Head before;
    try (History history = History.open(data)) {
      before = history.head();
    }
    try (Rig rig = new Rig(data, "")) {
      rig.pass(9);
      List<JsonNode> records = rig.records();

      assertThat(records.get((int) before.seq()).path("prev").asText()).isEqualTo(before.hash());
      assertThat(rig.status().at("/meters/0/correction/zero").asDouble()).isBetween(0.5, 0.8);
      assertThat(rig.status().path("filters")).hasSize(3);
      assertThat(rig.status().at("/last_result/verdict").asText()).isEqualTo("PASS");
      assertThat(rig.store().history().engines()).hasSize(6);
      assertThat(
              rig.store()
                  .history()
                  .opacity("opacity", 0, Long.MAX_VALUE / 2, 1)
                  .at("/mean/0")
                  .asDouble())
          .isPositive();
    }
  }
}
