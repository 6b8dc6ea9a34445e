package sootline.hal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static sootline.hal.Recording.eventually;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import sootline.hal.Clock;
import sootline.hal.Recording;
import sootline.hal.Settings;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.hal.SteppedClock;

class ReconnectingSourceTest {
  private static final long HOUR = Duration.ofHours(1).toNanos();

  private final SteppedClock clock = new SteppedClock();
  private final AtomicInteger openings = new AtomicInteger();
  private final AtomicInteger steps = new AtomicInteger();

  @Test
  void aCallThatNeverReturnsIsStuckUntilTheSourceIsClosed() {
    Source source = started(() -> Clock.SYSTEM.sleep(HOUR));
    eventually(() -> steps.get() == 1);
    clock.sleep(Duration.ofSeconds(100).toNanos());
    assertThat(source.stuck()).isFalse();
    clock.sleep(HOUR);
    assertThat(source.stuck()).isTrue();
    source.close();
    assertThat(source.stuck()).isFalse();
  }

  @Test
  void aSilentInstrumentIsOpenedAgainAndIsNotStuck() {
    try (Source source = started(() -> clock.sleep(Duration.ofSeconds(50).toNanos()))) {
      eventually(() -> openings.get() > 4);
      assertThat(source.health().error()).contains("is silent");
      assertThat(source.stuck()).isFalse();
    }
  }

  @Test
  void anAbsentInstrumentIsTriedAgainAndIsNotStuck() {
    try (Source source =
        started(
            () -> {
              clock.sleep(Duration.ofSeconds(50).toNanos());
              throw new IOException("gone");
            })) {
      eventually(() -> openings.get() > 3);
      assertThat(source.health().error()).isEqualTo("gone");
      assertThat(source.stuck()).isFalse();
    }
  }

  private Source started(Device.Step step) {
    Device device =
        new Device() {
          @Override
          public SourceInfo info() {
            return SourceSettings.read(Settings.of("test"), List.of("opacity"));
          }

          @Override
          public String place() {
            return "the bench";
          }

          @Override
          public Connection open(Feed feed) {
            openings.incrementAndGet();
            return Connection.of(
                () -> {
                  steps.incrementAndGet();
                  step.run();
                },
                () -> {});
          }
        };
    Source source = new ReconnectingSource(device, clock);
    source.start(new Recording());
    return source;
  }
}
