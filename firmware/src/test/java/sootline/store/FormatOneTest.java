package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.evidence.Verifier;
import sootline.provisioning.SigningKey;
import sootline.rig.Rig;
import sootline.store.record.Head;

/** The fixture is the database that a demo of format version 1 left. Never make it again. */
class FormatOneTest {
  @TempDir Path data;

  @BeforeEach
  void unpack() throws IOException {
    try (InputStream database =
            new GZIPInputStream(getClass().getResourceAsStream("format-1.db.gz"));
        InputStream key = getClass().getResourceAsStream("format-1-public-key.pem")) {
      Files.copy(database, data.resolve("sootline.db"));
      Files.copy(key, data.resolve("fixture.pem"));
    }
  }

  @Test
  void itVerifies() {
    JsonNode outcome =
        Verifier.verify(
                data, SigningKey.readPublic(data.resolve("fixture.pem")), Verifier.Scope.WHOLE)
            .toJson();

    assertThat(outcome.path("faults")).isEmpty();
    assertThat(outcome.path("tests")).singleElement().returns("PASS", JsonNode::asText);
  }

  @Test
  void aUnitGoesOnFromItWithItsCalibrationEnginesAndHistory() {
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
