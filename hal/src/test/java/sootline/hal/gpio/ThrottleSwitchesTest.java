package sootline.hal.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import sootline.hal.Bench;
import sootline.hal.board.SimulatedPin;

class ThrottleSwitchesTest {
  private final Bench bench = new Bench("throttle-switches", "open_pin", 17, "closed_pin", 27);
  private final SimulatedPin open = bench.board.pin(17);
  private final SimulatedPin closed = bench.board.pin(27);

  @Test
  void followsTheThrottleThroughItsBounces() throws IOException {
    closed.wire(false);
    bench.run(0.1);
    bounce(closed, 6);
    closed.wire(null);
    bench.run(0.1);
    bounce(open, 6);
    assertThat(bench.seen.last(0)).isEqualTo(50);
    open.wire(false);
    bench.run(0.1);
    bounce(open, 6);
    assertThat(bench.seen.of(0)).isSorted().containsOnly(0.0, 50.0, 100.0);
  }

  @Test
  void bothSwitchesAtOnceAreAFault() throws IOException {
    open.wire(false);
    closed.wire(false);
    bench.run(0.1);
    assertThat(bench.seen.rows).isEmpty();
    assertThat(bench.seen.faults).first().asString().contains("both throttle switches");
  }

  @Test
  void endlessChatterEndsTheReadings() throws IOException {
    bench.run(0.1);
    bounce(open, 300);
    assertThat(bench.seen.times).allMatch(nanos -> nanos < 1_200_000_000);
  }

  @Test
  void aPinThatCannotBeTakenLeavesNoneHeld() {
    closed.fail(true);
    assertThatThrownBy(bench::step).hasMessageContaining("GPIO 27");
    assertThat(open.taken()).isFalse();
  }

  private void bounce(SimulatedPin pin, int times) throws IOException {
    for (int i = 0; i < times; i++) {
      pin.wire(i % 2 == 0);
      bench.step();
    }
  }
}
