package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.input.BadInput;
import sootline.rig.Footprint;
import sootline.store.disk.Sql;
import sootline.store.record.RecordType;

class StoreTest {
  @TempDir Path data;
  @TempDir Path other;

  @Test
  void theSeqAndTheBacklogGoOnAfterARestart() {
    try (Shelf shelf = new Shelf(data)) {
      assertThat(shelf.add(RecordType.CHECK, 3).deliver()).hasSize(3);
      shelf.add(RecordType.TELEMETRY, 2);
    }
    try (Shelf shelf = new Shelf(data).add(RecordType.ALARM, 1)) {
      assertThat(shelf.records())
          .extracting(r -> r.path("seq").asInt())
          .containsExactly(1, 2, 3, 4, 5, 6);
      assertThat(shelf.deliver()).isEqualTo(shelf.lines().subList(3, 6));
      assertThat(shelf.verify(data).whole()).isTrue();
    }
  }

  @Test
  void aFolderThatIsHeldIsRefused() {
    try (Shelf first = new Shelf(data)) {
      assertThatThrownBy(() -> new Shelf(data))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("another Sootline process");
      assertThat(first.add(RecordType.CHECK, 1).lines()).hasSize(1);
    }
  }

  @Test
  void aDatabaseOfANewerReleaseIsRefusedUntouched() throws IOException, SQLException {
    new Shelf(data).add(RecordType.CHECK, 1).close();
    Path file = data.resolve("sootline.db");
    try (Sql sql = Sql.forWriting(file)) {
      sql.run("PRAGMA user_version = 99");
    }
    byte[] before = Files.readAllBytes(file);
    String[] names = data.toFile().list();

    assertThatThrownBy(() -> new Shelf(data)).hasMessageContaining("from a newer Sootline");
    assertThatThrownBy(() -> History.open(data)).hasMessageContaining("from a newer Sootline");
    assertThatThrownBy(() -> Backup.copy(data, other.resolve("copy.db")))
        .hasMessageContaining("from a newer Sootline");

    assertThat(file).hasBinaryContent(before);
    assertThat(data.toFile().list()).containsExactlyInAnyOrder(names);
  }

  /** A commit syncs the log, so a power cut can harm only what follows the last one. */
  @Test
  void aCutOrGarbledLogTailTakesNoCommittedRecord() throws IOException {
    Random random = new Random(8);
    for (int round = 0; round < (Footprint.LONG ? 300 : 12); round++) {
      List<String> published;
      int syncedBytes;
      Path after = other.resolve("cut" + round);
      try (Shelf shelf = new Shelf(data.resolve("unit" + round))) {
        published = shelf.add(RecordType.CHECK, 1 + random.nextInt(8)).deliver();
        syncedBytes = (int) Files.size(shelf.folder.resolve("sootline.db-wal"));
        shelf.add(RecordType.TELEMETRY, 1 + random.nextInt(20)).snapshot(after);
      }
      byte[] log = Files.readAllBytes(after.resolve("sootline.db-wal"));
      int from = random.nextInt(syncedBytes, log.length);
      for (int i = from; i < Math.min(log.length, from + 512); i++) {
        log[i] = (byte) random.nextInt();
      }
      Files.write(
          after.resolve("sootline.db-wal"), Arrays.copyOf(log, round % 2 == 0 ? from : log.length));

      try (Shelf shelf = new Shelf(after).add(RecordType.CHECK, 1)) {
        assertThat(shelf.lines()).startsWith(published.toArray(String[]::new));
        assertThat(shelf.store.state().newStreamCause()).isNull();
        assertThat(shelf.verify(after).whole()).isTrue();
      }
    }
  }

  @Test
  void aDatabaseThatWentBackInTimeNeverUsesASeqTwice() throws IOException {
    new Shelf(data).add(RecordType.CHECK, 2).close();
    Files.copy(data.resolve("sootline.db"), other.resolve("old.db"));
    new Shelf(data).add(RecordType.CHECK, 2).close();
    Files.copy(
        other.resolve("old.db"), data.resolve("sootline.db"), StandardCopyOption.REPLACE_EXISTING);

    try (Shelf shelf = new Shelf(data).add(RecordType.CHECK, 1)) {
      assertThat(shelf.store.state().newStreamCause()).contains("lost its newest records");
      assertThat(shelf.records().get(2).path("stream"))
          .isNotEqualTo(shelf.records().get(1).path("stream"));
    }
  }

  @Test
  void recordsNeverGoIntoADeletedFile() throws IOException {
    try (Shelf shelf = new Shelf(data).add(RecordType.CHECK, 2)) {
      Files.delete(data.resolve("sootline.db"));
      shelf.add(RecordType.CHECK, 1);
      assertThat(shelf.store.state().newStreamCause()).contains("was replaced");
    }
    try (Shelf shelf = new Shelf(data)) {
      assertThat(shelf.lines()).hasSize(1);
    }
  }

  @Test
  void aBackupOfABusyStoreIsWholeAndStartsANewStreamWhenRestored() {
    Path copy = other.resolve("sootline.db");
    try (Shelf shelf = new Shelf(data).add(RecordType.CHECK, 50)) {
      CompletableFuture<?> writing =
          CompletableFuture.runAsync(() -> shelf.add(RecordType.TELEMETRY, 200));
      assertThat(Backup.copy(data, copy)).isBetween(50L, 250L);
      writing.join();

      assertThat(shelf.verify(copy).whole()).isTrue();
      assertThatThrownBy(() -> Backup.copy(data, copy)).hasMessageContaining("exists already");
    }
    try (Shelf restored = new Shelf(other)) {
      assertThat(restored.store.state().newStreamCause()).contains("backup");
    }
  }

  @Test
  void recordsThatAreCutFromADatabasesEndAreMissed() throws SQLException {
    Shelf shelf = new Shelf(data).add(RecordType.CHECK, 5);
    shelf.close();
    try (Sql sql = Sql.forWriting(data.resolve("sootline.db"))) {
      sql.run("DELETE FROM records WHERE position = 5");
    }
    assertThat(shelf.verify(data).text().get(0)).contains("seq 5", "is missing");
  }
}
