package sootline.appliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.export.TestFolder;
import sootline.json.Json;
import sootline.rig.Broker;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.rig.Schemas;
import sootline.tracefile.FileAnalysis;

class EndToEndTest {
  @Test
  void aFederalTestReachesTheBrokerAndAnalyzeAgreesWithIt(@TempDir Path folder) throws Exception {
    try (Broker broker = new Broker();
        Rig rig = new Rig(folder.resolve("data"), "[mqtt]\nurl = '" + broker.url() + "'")) {
      JsonNode live = new Crew(rig).wholeTest();
      List<String> stored = rig.lines();
      await()
          .atMost(Duration.ofSeconds(60))
          .until(() -> rig.status().at("/uplink/queued").asInt() == 0);
      await().atMost(Duration.ofSeconds(60)).until(() -> broker.records().size() >= stored.size());

      assertThat(live.path("verdict").asText()).isEqualTo("PASS");
      assertThat(broker.records())
          .isEqualTo(stored)
          .allMatch(line -> line.contains("\"simulated\":true"));
      assertThat(broker.on("result").get(0).path("data")).isEqualTo(live);
      assertThat(broker.on("check")).hasSize(16);
      assertThat(broker.on("status").get(0).path("state").asText()).isEqualTo("online");
      assertThat(broker.capture()).flatMap(Schemas::errors).isEmpty();
      assertThat(
              Schemas.errors(
                  "a/result "
                      + Json.write(broker.on("result").get(0)).replace("\"PASS\"", "\"FINE\"")))
          .isNotEmpty();

      Path export = folder.resolve("export");
      TestFolder.write(rig.store().history(), live.path("test_id").asText(), export);
      byte[] sheet = Files.readAllBytes(export.resolve("sheet.toml"));
      JsonNode again =
          Json.parse(
              "result",
              Json.write(
                  FileAnalysis.of(export.resolve("trace.csv"), "trace", sheet, "sheet").result()));
      for (String key : List.of("verdict", "values", "cycles", "events")) {
        assertThat(again.path(key)).as(key).isEqualTo(live.path(key));
      }
    }
  }
}
