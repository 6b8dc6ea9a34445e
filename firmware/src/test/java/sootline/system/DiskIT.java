package sootline.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static sootline.system.Program.LAUNCHER;
import static sootline.system.Program.must;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Footprint;
import sootline.rig.Ports;
import sootline.store.disk.StoreFailure;

class DiskIT {
  @TempDir Path folder;
  private Card card;
  private Path data;

  @BeforeEach
  void insert() throws Exception {
    card = Card.blank(folder);
    data = card.mount().resolve("data");
  }

  @AfterEach
  void eject() throws Exception {
    card.close();
  }

  private static boolean alarmed(JsonNode status) {
    return status.path("alarms").findValuesAsText("name").contains("storage-fault");
  }

  private static void assertGoesOnWithoutStarting(Program unit, String cause) throws Exception {
    JsonNode status = unit.awaitStatus(DiskIT::alarmed);
    assertThat(status.at("/channels/opacity/quality").asText()).isEqualTo("ok");
    assertThat(status.path("not_ready").toString()).containsPattern(cause);
  }

  private void assertRecovers(Program unit, String token) throws Exception {
    unit.awaitStatus(status -> !alarmed(status));
    Site.makeRecords(unit, token, 1);
    assertThat(Site.stored(data))
        .anyMatch(line -> line.matches(".*storage-fault.*\"raised\".*"))
        .noneMatch(line -> line.contains("new-stream"));
    must(LAUNCHER, "verify", data, "--key", data.resolve("public-key.pem"));
  }

  @Test
  void aFullDiskRaisesAnAlarmAndIsRecoveredFrom() throws Exception {
    try (Site site = new Site(folder, data);
        Program unit = site.run()) {
      String token = site.token();
      Path filler = card.mount().resolve("filler");
      Program.run("dd", "if=/dev/zero", "of=" + filler, "bs=4k");
      assertGoesOnWithoutStarting(unit, "no room|Nothing can be stored");
      assertThat(unit.status().path("alarms").toString()).contains("disk-low");

      Files.delete(filler);
      assertRecovers(unit, token);
    }
  }

  @Test
  void aDiskThatIsReadOnlyAtTheStartOrTurnsSoLaterIsRecoveredFrom() throws Exception {
    try (Site site = new Site(folder, data)) {
      String token = site.token();
      try (Program unit = site.run()) {
        Site.makeRecords(unit, token, 1);
        // A mount with open files cannot be made read-only by hand, but each file can. Once its
        // pages are written back, touching SQLite's mapped index would end the process.
        must("sync", "--file-system", data);
        must("chattr", "-R", "+i", data);
        assertGoesOnWithoutStarting(unit, "Nothing can be stored");
        assertThat(unit.command("zero", "{}", token).statusCode()).isEqualTo(409);
        must("chattr", "-R", "-i", data);
        assertRecovers(unit, token);
      }
      must("mount", "-o", "remount,ro", card.mount());
      try (Program unit = site.run()) {
        assertGoesOnWithoutStarting(unit, "Nothing can be stored");
        must("mount", "-o", "remount,rw", card.mount());
        assertRecovers(unit, token);
        assertThat(unit.status().path("filters")).hasSize(1);
      }
    }
  }

  @Test
  void aFrozenDiskStarvesSystemdsWatchdog() throws Exception {
    Path socket = folder.resolve("notify");
    Path heard = folder.resolve("heard");
    Process systemd =
        new ProcessBuilder("socat", "-u", "UNIX-RECV:" + socket, "-")
            .redirectOutput(heard.toFile())
            .start();
    await().until(() -> Files.exists(socket));
    try (Site site = new Site(folder, data);
        Program unit = site.run(LAUNCHER, Map.of("NOTIFY_SOCKET", socket.toString()))) {
      await()
          .atMost(Program.PATIENCE)
          .until(() -> Files.readString(heard).startsWith("READY=1WATCHDOG=1"));
      long[] size = {0};
      must("fsfreeze", "--freeze", card.mount());
      try {
        await()
            .atMost(Program.PATIENCE)
            .during(Duration.ofSeconds(4))
            .until(() -> size[0] == (size[0] = Files.size(heard)));
        assertThat(unit.status().at("/channels/opacity/quality").asText()).isEqualTo("ok");
      } finally {
        must("fsfreeze", "--unfreeze", card.mount());
      }
      await().atMost(Program.PATIENCE).until(() -> Files.size(heard) > size[0]);
      assertThat(unit.stop()).isEqualTo(143);
    } finally {
      systemd.destroy();
    }
  }

  @Test
  void aPowerCutKeepsEveryRecordThatWasPublished() throws Exception {
    assertThat(cutsThatLoseRecords(Footprint.LONG ? 100 : 5, false)).isZero();
  }

  /** The control: cuts that could take nothing would prove nothing. */
  @Test
  void aPowerCutTakesPublishedRecordsFromADiskThatSkipsItsSyncs() throws Exception {
    assertThat(cutsThatLoseRecords(5, true)).isPositive();
  }

  private int cutsThatLoseRecords(int cuts, boolean skipSyncs) throws Exception {
    FaultySync sync = new FaultySync(folder);
    int losses = 0;
    Random random = new Random(4);
    int port = Ports.free();
    try (Mosquitto broker = new Mosquitto(folder, "");
        Program demo =
            new Program(
                folder,
                port,
                sync.environment(),
                LAUNCHER,
                "demo",
                "--manual",
                "--speed",
                300,
                "--port",
                port,
                "--data",
                data,
                "--broker",
                broker.url())) {
      await().atMost(Program.PATIENCE).until(() -> !broker.records().isEmpty());
      if (skipSyncs) {
        sync.skip();
      }
      for (int cut = 0; cut < cuts; cut++) {
        Thread.sleep(random.nextInt(600));
        must("kill", "-STOP", demo.pid());
        await()
            .atMost(Program.PATIENCE)
            .until(() -> must("ps", "-L", "-o", "state=", "-p", demo.pid()).matches("[T\\s]+"));
        try (Card after = card.afterPowerCut("cut.img")) {
          List<String> published = broker.records();
          losses += holds(after.mount().resolve("data"), published) ? 0 : 1;
        }
        must("kill", "-CONT", demo.pid());
      }
    }
    return losses;
  }

  private static boolean holds(Path data, List<String> published) {
    try {
      return Collections.indexOfSubList(Site.stored(data), published) == 0;
    } catch (StoreFailure unreadable) {
      return false;
    }
  }
}
