package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.stack.Slots;
import sootline.store.record.RecordType;

class UpgradeTest {
  @Test
  void aDatabaseOfFormatOneKeepsItsRecordsAndTakesPeriods(@TempDir Path folder) throws IOException {
    Author author;
    try (Desk desk = new Desk(folder, Optional.empty())) {
      author = desk.trusted("old").telemetry(3);
      desk.send(author, author.lines);
      desk.database.change(
          sql -> {
            sql.run("DROP TABLE periods");
            sql.run("DELETE FROM format WHERE version > 1");
          });
    }
    try (Desk desk = new Desk(folder, Optional.empty())) {
      desk.send(author, List.of(author.add(RecordType.PERIOD, Json.write(new Slots(0).toJson()))));

      assertThat(desk.api.records("old")).isEqualTo(author.lines);
      assertThat(desk.api.json("api/units/old").path("stack").asBoolean()).isTrue();
    }
  }
}
