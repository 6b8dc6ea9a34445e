package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.evidence.Verification;
import sootline.evidence.Verifier;
import sootline.provisioning.SigningKey;
import sootline.rig.Crew;
import sootline.rig.Footprint;
import sootline.rig.Rig;
import sootline.store.record.RecordType;

class RetentionTest {
  private static final long MIB = 1 << 20;

  @TempDir Path data;
  @TempDir Path server;

  private long bytesOnDisk() {
    return data.resolve("sootline.db").toFile().length()
        + data.resolve("sootline.db-wal").toFile().length();
  }

  private static List<String> declared(List<JsonNode> records) {
    return records.stream()
        .map(r -> r.at("/data/name").asText())
        .filter(name -> name.startsWith("records-"))
        .toList();
  }

  @Test
  void deliveredTelemetryGoesFirstThenTheOldestUndelivered() throws IOException {
    try (Shelf shelf = new Shelf(data, MIB)) {
      List<String> capture = new ArrayList<>(shelf.add(RecordType.TELEMETRY, 300).deliver());
      for (int round = 0; round < 12; round++) {
        shelf.add(RecordType.CHECK, 2).add(RecordType.TELEMETRY, 80);
        assertThat(bytesOnDisk()).isLessThanOrEqualTo(MIB);
      }
      List<JsonNode> kept = shelf.records();
      assertThat(String.join(" ", declared(kept)))
          .matches("(records-pruned )+(records-dropped ?)+");
      assertThat(kept).filteredOn(r -> r.path("type").asText().equals("check")).hasSize(24);
      assertThat(shelf.verify(data).whole()).isTrue();

      capture.addAll(shelf.deliver());
      Path file = server.resolve("capture.txt");
      assertThat(shelf.verify(Files.write(file, capture)).text())
          .anyMatch(line -> line.contains("to make room, and declared"));

      // A server was given the pruned records, so pruning excuses no gap of its own.
      assertThat(shelf.verify(Files.write(file, capture.subList(300, capture.size()))).whole())
          .isFalse();
      capture.removeIf(line -> line.contains("records-dropped"));
      assertThat(shelf.verify(Files.write(file, capture)).whole()).isFalse();
    }
  }

  @Test
  void undeliveredChecksOutgrowTheQuotaRatherThanGo() {
    try (Shelf shelf = new Shelf(data, MIB).add(RecordType.CHECK, 1000).add(RecordType.CHECK, 1)) {
      assertThat(shelf.records()).hasSize(1001);
      assertThat(shelf.store.state().roomBytes()).isNegative();
    }
  }

  /** Thirty days in the long form. In the quick one, a small quota fills within hours. */
  @Test
  void anOutageKeepsEveryTestAndStaysWithinTheQuota() throws IOException {
    int quotaMb = Footprint.LONG ? 32 : 1;
    int tests = Footprint.LONG ? 30 : 1;
    try (Rig rig = new Rig(data, "quota_mb = " + quotaMb)) {
      Crew crew = new Crew(rig).warmUp();
      for (int test = 0; test < tests; test++) {
        crew.makeChecks().start().cycles(3).makeChecks();
        for (int hour = 0; hour < (Footprint.LONG ? 24 : 2); hour++) {
          rig.pass(3600);
          rig.commit();
          assertThat(bytesOnDisk()).isLessThanOrEqualTo(quotaMb * MIB);
        }
      }

      Verification outcome =
          Verifier.verify(
              Files.write(server.resolve("capture.txt"), rig.lines()),
              SigningKey.readPublic(data.resolve("public-key.pem")),
              Verifier.Scope.WHOLE);
      System.out.println(
          "After the outage: " + bytesOnDisk() + " bytes; " + outcome.toJson().path("notes"));
      assertThat(outcome.whole()).as("%s", outcome.text()).isTrue();
      assertThat(outcome.toJson().path("tests"))
          .hasSize(tests)
          .allMatch(verdict -> verdict.asText().equals("PASS"));
      assertThat(declared(rig.records())).containsOnly("records-dropped");
    }
  }
}
