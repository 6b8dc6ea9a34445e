package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.SteppedTime;
import sootline.stack.Slots;
import sootline.stack.tally.ReportSpan;
import sootline.store.record.RecordType;

class PeriodRetentionTest {
  private static final long START_S = SteppedTime.START.getEpochSecond();

  /** A quota of 1 MB keeps 512 periods, as the usual one keeps two years of them. */
  @Test
  void periodsAndTheLogbookOutlastAllElseWhenStorageFills(@TempDir Path data) {
    SteppedTime time = new SteppedTime();
    String filler = "{\"name\":\"x\",\"state\":\"event\",\"message\":\"" + "x".repeat(4000) + "\"}";
    try (Store store = Store.open(new StoreSettings(data, "rig", 1 << 20, true), time::stamp)) {
      store.submit(to -> to.append(RecordType.LOGBOOK, "{\"kind\":\"other\"}", null));
      for (int period = 0; period < 600; period++) {
        JsonNode slots = new Slots(START_S + 360L * period).toJson();
        RecordType type = period % 2 == 0 ? RecordType.TELEMETRY : RecordType.ALARM;
        store.submit(
            to -> {
              StoredPeriods.append(to, slots);
              to.append(type, filler, null);
            });
        if (period % 10 == 9) {
          assertThat(store.flush(Duration.ofMinutes(1))).isTrue();
          Outbox outbox = store.outbox();
          while (outbox.queued() > 0) {
            outbox
                .after(outbox.deliveredPosition(), 100)
                .forEach(entry -> outbox.acknowledge(entry.epoch(), entry.position()));
          }
        }
      }
      List<String> kept = new ArrayList<>();
      store.history().periods().eachPeriod(0, ReportSpan.FAR_S, kept::add);
      List<String> entries = new ArrayList<>();
      store.history().periods().eachEntry(entries::add);

      assertThat(kept).hasSizeBetween(512, 540);
      assertThat(kept.get(kept.size() - 1))
          .contains(Instant.ofEpochSecond(START_S + 360 * 599).toString());
      assertThat(entries).hasSize(1);
      List<String> fillers = new ArrayList<>();
      store.history().eachRecord(fillers::add);
      assertThat(fillers).filteredOn(line -> line.contains(filler)).hasSizeLessThan(30);
    }
  }
}
