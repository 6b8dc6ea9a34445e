package sootline.hal.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sootline.hal.Clock;
import sootline.hal.Sink;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.hal.sim.SimulatedEngine.Design;
import sootline.hal.sim.SimulatedEngine.Point;

class SimulatedCellTest {
  private static final Design ENGINE =
      new Design(650, List.of(new Point(600, 800), new Point(2300, 1200)), 0.62);
  private static final int OPACITY = 0;
  private static final int SPEED = 1;
  private static final int THROTTLE = 2;

  /** A cell at 10 Hz that keeps what it reads. */
  private static final class Run implements Clock, Sink {
    final SimulatedCell cell = new SimulatedCell(ENGINE, 0.127, 10, this, 3);
    private final List<double[]> rows = new ArrayList<>();
    private long now;

    Run(Fault... faults) {
      Stream.of(faults).forEach(fault -> cell.set(fault, true));
      cell.start(this);
    }

    /** A channel over 20 s, once the engine has settled at this throttle. */
    List<Double> at(double throttlePct, int channel) {
      cell.drive(throttlePct, throttlePct > 0 ? 1800 : 650, 1);
      now += 30_000_000_000L;
      cell.advance();
      return rows.subList(rows.size() - 200, rows.size()).stream().map(r -> r[channel]).toList();
    }

    @Override
    public long nanos() {
      return now;
    }

    @Override
    public void readings(long nanos, double[] values) {
      rows.add(values.clone());
    }

    @Override
    public void fault(long nanos, int channel, String reason) {}
  }

  @Test
  void roughnessShakesSpeedAndThrottleAndLeavesOpacityAlone() {
    assertThat(new Run(Fault.ROUGH).at(0, SPEED))
        .anyMatch(rpm -> rpm < 600)
        .anyMatch(rpm -> rpm > 700);
    assertThat(new Run(Fault.ROUGH).at(100, THROTTLE)).contains(97.0, 98.0, 99.0);
    assertThat(new Run(Fault.ROUGH).at(100, OPACITY)).isEqualTo(new Run().at(100, OPACITY));
  }

  @ParameterizedTest
  @EnumSource(names = {"STUCK_METER", "FREEZING_METER", "CLIPPED_METER"})
  void aFlatReadingHidesTheSmokeUnderLoad(Fault fault) {
    Run run = new Run(Fault.SMOKY, fault);
    assertThat(run.at(0, OPACITY).stream().distinct().count() == 1)
        .as("flat at idle")
        .isEqualTo(fault == Fault.STUCK_METER);
    assertThat(run.at(100, OPACITY).stream().distinct()).singleElement().matches(pct -> pct < 8);
  }

  @Test
  void theOtherFaultsOfTheMeterReadAsTheyAreNamed() {
    assertThat(new Run(Fault.OUT_OF_PLUME).at(100, OPACITY)).allMatch(pct -> pct < 1.2);
    assertThat(new Run(Fault.SMOKY, Fault.BELOW_ZERO).at(0, OPACITY)).allMatch(pct -> pct < -3);
    assertThat(new Run(Fault.DROPOUTS).at(0, OPACITY)).filteredOn(pct -> pct.isNaN()).hasSize(30);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"DIRTY_OPTICS", "DEAD_METER"})
  void aFilterStillReadsTrue(Fault fault) {
    Run run = new Run(fault);
    run.cell.holdInBeam(40);
    assertThat(run.at(100, OPACITY)).allMatch(pct -> Math.abs(pct - 40) < 1);
  }
}
