package sootline.demo;

import java.util.List;
import java.util.OptionalDouble;
import sootline.hal.Sink;
import sootline.hal.sim.SimulatedCell;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.hal.twin.Scene;

/** Gives a twin something to measure: an engine that idles and pulls in turn until it is driven. */
final class RevvingEngine implements Sink {
  /** The cell's faults that a twin can pass on. Silence and dirty optics are the twin's own. */
  static final List<Fault> FAULTS =
      List.of(
          Fault.SMOKY,
          Fault.ROUGH,
          Fault.STUCK_METER,
          Fault.OUT_OF_PLUME,
          Fault.CLIPPED_METER,
          Fault.FREEZING_METER,
          Fault.BELOW_ZERO);

  private static final long TURN_NANOS = 15_000_000_000L;

  private final Scene scene;
  private final SimulatedCell cell;
  private final List<String> channels;
  private OptionalDouble steadyPct = OptionalDouble.empty();
  private boolean driven;
  private boolean pulling;
  private long turnEndsNanos;

  RevvingEngine(Scene scene, double pathLengthM) {
    this.scene = scene;
    cell = new SimulatedCell(DemoEngines.TRUCK, pathLengthM, 100, scene.clock(), 1);
    channels = cell.info().channels();
    turnEndsNanos = scene.clock().nanos() + TURN_NANOS;
    cell.start(this);
  }

  void advance() {
    if (!driven && scene.clock().nanos() - turnEndsNanos >= 0) {
      pulling = !pulling;
      turnEndsNanos += TURN_NANOS;
      cell.drive(pulling ? 100 : 0, pulling ? DemoEngines.RATED_RPM : DemoEngines.IDLE_RPM, 5);
    }
    cell.advance();
  }

  void drive(double throttlePct, double rpm, double seconds) {
    driven = true;
    cell.drive(throttlePct, rpm, seconds);
  }

  void suffer(Fault fault) {
    cell.set(fault, true);
  }

  void mend() {
    FAULTS.forEach(fault -> cell.set(fault, false));
  }

  void show(double opacityPct) {
    steadyPct = OptionalDouble.of(opacityPct);
    scene.set("opacity", opacityPct);
  }

  void showSmoke() {
    steadyPct = OptionalDouble.empty();
  }

  @Override
  public void readings(long nanos, double[] values) {
    for (int i = 0; i < values.length; i++) {
      String channel = channels.get(i);
      scene.set(channel, channel.equals("opacity") ? steadyPct.orElse(values[i]) : values[i]);
    }
  }

  @Override
  public void fault(long nanos, int channel, String reason) {
    scene.set(channels.get(channel), Double.NaN);
  }
}
