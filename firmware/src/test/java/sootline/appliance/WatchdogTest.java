package sootline.appliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.Health;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.rig.Rig;

class WatchdogTest {
  @TempDir Path data;

  private record Stuck(SourceInfo info, Health health, boolean stuck) implements Source {
    @Override
    public void start(Sink sink) {}

    @Override
    public void close() {}
  }

  @Test
  void aStuckStorageThreadStopsTheFeedingButNotTheReadings() {
    try (Rig rig = new Rig(data, "")) {
      Watchdog watchdog = new Watchdog(rig.store(), () -> List.of(rig.cell));
      await().until(watchdog::mayFeed);
      Semaphore disk = new Semaphore(0);
      rig.store().submit(to -> disk.acquireUninterruptibly());
      await().until(disk::hasQueuedThreads);
      watchdog.mayFeed();

      rig.pass(60);
      await().during(Duration.ofMillis(1200)).until(() -> !watchdog.mayFeed());
      assertThat(rig.status().at("/channels/opacity/quality").asText()).isEqualTo("ok");

      disk.release();
      await().until(watchdog::mayFeed);
    }
  }

  @Test
  void aStuckSourceStopsTheFeeding() {
    try (Rig rig = new Rig(data, "")) {
      Watchdog well =
          new Watchdog(rig.store(), () -> List.of(new Stuck(rig.cell.info(), Health.GOOD, false)));
      Watchdog stuck =
          new Watchdog(rig.store(), () -> List.of(new Stuck(rig.cell.info(), Health.GOOD, true)));

      await().until(well::mayFeed);
      assertThat(stuck.mayFeed()).isFalse();
    }
  }
}
