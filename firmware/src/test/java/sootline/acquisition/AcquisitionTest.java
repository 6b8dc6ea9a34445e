package sootline.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sootline.hal.Health;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;

class AcquisitionTest {
  private static final long MS = 1_000_000;

  private final ByHand meter = new ByHand("opacity", 400);
  private final ByHand engine = new ByHand("speed", 0);
  private final Acquisition acquisition = new Acquisition(List.of(meter, engine));

  private static final class ByHand implements Source {
    private final SourceInfo info;
    private Sink sink;

    ByHand(String channel, int delayMs) {
      info =
          new SourceInfo(
              channel,
              "test",
              List.of(channel),
              Duration.ofSeconds(2),
              Duration.ofMillis(delayMs),
              SourceInfo.MeterKind.FULL_FLOW,
              OptionalDouble.empty(),
              false);
    }

    void reads(long atMs, double value) {
      sink.readings(atMs * MS, new double[] {value});
    }

    @Override
    public SourceInfo info() {
      return info;
    }

    @Override
    public void start(Sink into) {
      sink = into;
    }

    @Override
    public Health health() {
      return Health.GOOD;
    }

    @Override
    public void close() {}
  }

  @BeforeEach
  void start() {
    acquisition.start();
  }

  private List<String> frames(long nowMs) {
    List<String> frames = new ArrayList<>();
    acquisition.drain(
        nowMs * MS,
        frame -> frames.add(frame.nanos() / MS + ": " + frame.held(0) + " " + frame.held(1)));
    return frames;
  }

  @Test
  void readingsMergeInTheOrderInWhichTheyWereTrue() {
    engine.reads(1000, 650);
    engine.reads(1200, 700);
    assertThat(frames(1300)).isEmpty();
    meter.reads(1500, 12);

    assertThat(frames(2000))
        .containsExactly("1000: NaN 650.0", "1100: 12.0 650.0", "1200: 12.0 700.0");
  }

  @Test
  void aSilentSourceHoldsNothingUpAndIsNotHeldPastItsStaleLimit() {
    meter.reads(1400, 12);
    engine.reads(3000, 650);
    engine.reads(3001, 650);

    assertThat(frames(4000)).endsWith("3000: 12.0 650.0", "3001: NaN 650.0");
    assertThat(acquisition.reading(0, 3400 * MS).quality()).isEqualTo(Reading.Quality.OK);
    assertThat(acquisition.reading(0, 3401 * MS).quality()).isEqualTo(Reading.Quality.STALE);
  }

  @Test
  void aFaultOrAnImpossibleValueEndsTheOldValueAtOnce() {
    meter.reads(1400, 12);
    engine.reads(1100, 650);
    meter.sink.fault(1600 * MS, 0, "open loop");
    engine.reads(1300, Double.POSITIVE_INFINITY);

    assertThat(frames(4000)).endsWith("1200: NaN 650.0", "1300: NaN NaN");
    assertThat(acquisition.reading(0, 1700 * MS).reason()).isEqualTo("open loop");
    assertThat(acquisition.reading(1, 1700 * MS).quality()).isEqualTo(Reading.Quality.FAULT);
  }
}
