package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.rig.SteppedTime;

class BlockSeriesTest {
  @Test
  void aPointThatSpansTwoPartsOfTheTableIsSummedAsOne(@TempDir Path data) {
    try (Store store =
        Store.open(new StoreSettings(data, "rig", 64 << 20, true), new SteppedTime()::stamp)) {
      store.submit(
          to -> {
            for (int block = 0; block < 6000; block++) {
              double pct = block < 1000 ? Double.NaN : block < 5000 ? 10 : 20;
              to.add(
                  new BlockMean(
                      "opacity", Instant.ofEpochSecond(block), pct, pct + 1, block < 1000 ? 0 : 1));
            }
          });
      assertThat(store.flush(Duration.ofMinutes(1))).isTrue();

      assertThat(Json.write(store.history().opacity("opacity", 0, 6_000_000, 1)))
          .isEqualTo("{\"time_ms\":[0],\"mean\":[12.0],\"max\":[21.0],\"coverage\":[0.833]}");
    }
  }
}
