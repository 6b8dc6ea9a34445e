package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.system.Program.LAUNCHER;
import static sootline.system.Program.must;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;

class FailedSyncIT {
  private static final int PAGE = 4096;
  @TempDir Path folder;

  private static boolean alarmed(JsonNode status) {
    return status.path("alarms").findValuesAsText("name").contains("storage-fault");
  }

  private static List<JsonNode> data(Path data, String type) {
    return Site.stored(data).stream()
        .map(line -> Json.parse("record", line))
        .filter(record -> record.path("type").asText().equals(type))
        .map(record -> record.path("data"))
        .toList();
  }

  @Test
  void whatIsHandedInWhileSyncsFailIsStoredOnce() throws Exception {
    FaultySync sync = new FaultySync(folder);
    try (Site site = new Site(folder, folder.resolve("data"));
        Program unit = site.run(LAUNCHER, sync.environment())) {
      String token = site.token();
      sync.fail();
      long since = unit.awaitStatus(FailedSyncIT::alarmed).path("uptime_s").asLong();
      String acknowledged =
          unit.command("acknowledge", "{\"alarm\":\"storage-fault\"}", token).body();
      unit.awaitStatus(status -> status.path("uptime_s").asLong() > since + 9);
      sync.stopFailing();
      long lived = unit.awaitStatus(status -> !alarmed(status)).path("uptime_s").asLong();
      unit.stop();

      List<JsonNode> telemetry = data(site.data, "telemetry");
      assertThat(telemetry.stream().mapToLong(batch -> batch.path("seconds").asLong()).sum())
          .isBetween(lived - 2, lived + 4);
      assertThat(telemetry).extracting(batch -> batch.path("start")).doesNotHaveDuplicates();
      assertThat(data(site.data, "alarm"))
          .filteredOn(alarm -> alarm.path("name").asText().equals("storage-fault"))
          .extracting(alarm -> alarm.path("state").asText())
          .containsExactly("raised", "acknowledged", "cleared");
      assertThat(acknowledged).contains("\"ok\":true", "\"stored\":false");
      must(LAUNCHER, "verify", site.data, "--key", site.data.resolve("public-key.pem"));
    }
  }

  /** Linux marks a page clean when its sync fails, so that no later sync writes it. */
  @Test
  void noLaterRecordRestsOnPagesWhoseSyncFailed() throws Exception {
    FaultySync sync = new FaultySync(folder);
    try (Site site = new Site(folder, folder.resolve("data"))) {
      Path log = site.data.resolve("sootline.db-wal");
      int syncedBytes;
      byte[] unsynced;
      try (Program unit = site.run(LAUNCHER, sync.environment())) {
        String token = site.token();
        Site.makeRecords(unit, token, 1);
        sync.fail();
        syncedBytes = (int) Files.size(log);
        unit.awaitStatus(FailedSyncIT::alarmed);
        unsynced = Files.readAllBytes(log);
        sync.stopFailing();
        unit.awaitStatus(status -> !alarmed(status));
        Site.makeRecords(unit, token, 1);
      }
      byte[] left = Files.readAllBytes(log);
      int end = Math.min(left.length, unsynced.length);
      for (int at = (syncedBytes / PAGE + 1) * PAGE; at + PAGE <= end; at += PAGE) {
        if (Arrays.equals(left, at, at + PAGE, unsynced, at, at + PAGE)) {
          Arrays.fill(left, at, at + PAGE, (byte) 0);
        }
      }
      Files.write(log, left);
      Files.delete(site.data.resolve("sootline.db-shm"));

      assertThat(data(site.data, "check")).hasSize(2);
    }
  }
}
