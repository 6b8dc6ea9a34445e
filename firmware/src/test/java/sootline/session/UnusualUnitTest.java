package sootline.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.export.TestFolder;
import sootline.rig.Crew;
import sootline.rig.Rig;
import sootline.smoke.Block;

/** Tests on units and engines that differ from the usual one. */
class UnusualUnitTest {
  @TempDir Path data;

  private Rig rig(String channel, Duration delay) {
    return new Rig(data, "", 10, cell -> List.of(new Tap(cell, channel, delay)));
  }

  @Test
  void aUnitWithOnlyASecondMeterJudgesATest() throws IOException {
    try (Rig rig = rig("opacity2", Duration.ZERO)) {
      Crew crew = new Crew(rig);
      JsonNode result = crew.wholeTest();

      assertThat(crew.verdict()).isEqualTo("PASS");
      assertThat(result.at("/meters/0/channel").asText()).isEqualTo("opacity2");
      assertThat(rig.verified()).contains("PASS follows from its trace");
      Path export = data.resolve("export");
      TestFolder.write(rig.store().history(), result.path("test_id").asText(), export);
      assertThat(export.resolve(TestFolder.REPORT)).content(UTF_8).contains("PASS", "<svg");
    }
  }

  @Test
  void aPowerSettingWithManyDecimalsIsValid() {
    try (Rig rig = new Rig(data, "")) {
      Crew crew = new Crew(rig).warmUp().makeChecks().locomotive("33.3333", "66.6667", "100");
      rig.command("finish", "{}");

      assertThat(crew.verdict()).isEqualTo("PASS");
      assertThat(rig.verified()).contains("PASS follows from its trace");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1250, 6000})
  void theSheetNamesJustTheRowsThatARecheckBlanked(int delayMs) {
    try (Rig rig = rig("opacity", Duration.ofMillis(delayMs))) {
      Crew crew = new Crew(rig).warmUp();
      crew.makeChecks().start().drive(0, 650, 1, 60);
      crew.zero();
      crew.span();
      crew.drive(0, 650, 1, 312 - rig.status().at("/test/elapsed_s").asDouble());
      crew.accelerateAndLug().cycles(2).drive(0, 650, 1, 10);
      JsonNode result = crew.makeChecks().result();

      JsonNode rechecks = result.at("/meters/0/rechecks");
      assertThat(rechecks).hasSize(2);
      rig.store()
          .history()
          .test(result.path("test_id").asText())
          .orElseThrow()
          .trace()
          .read(rows -> assertBlankJustWithin(rechecks, rows));
      assertThat(crew.verdict()).isEqualTo("PASS");
      assertThat(rig.verified()).contains("PASS follows from its trace");
    }
  }

  private static void assertBlankJustWithin(JsonNode rechecks, Block rows) {
    for (int row = 0; row < rows.size(); row++) {
      double timeS = rows.times()[row];
      boolean named =
          rechecks
              .valueStream()
              .anyMatch(
                  each ->
                      timeS >= each.path("start_s").asDouble()
                          && timeS <= each.path("end_s").asDouble());
      assertThat(Double.isNaN(rows.column(0)[row])).as("blank at %s s", timeS).isEqualTo(named);
    }
  }
}
