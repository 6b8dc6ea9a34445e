package sootline.hal.sim;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import sootline.hal.Clock;
import sootline.hal.Health;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;

/**
 * An engine and a full-flow meter with noise, lag and drift, as one source. It has no thread:
 * whoever steps the clock calls {@link #advance()}, and that thread makes every other call too.
 */
public final class SimulatedCell implements Source {
  private static final double LAG_S = 0.08;
  private static final double NOISE_PCT = 0.1;
  private static final double SOILING_PER_S = 0.0024 / 86_400;
  private static final double DIRT = 0.04;
  private static final double SMOKY_FACTOR = 2.4;

  private final double pathLengthM;
  private final long periodNanos;
  private final Clock clock;
  private final SplittableRandom noise;
  private final Roughness roughness;
  private final FaultyReading faulty = new FaultyReading();
  private final Set<Fault> faults = EnumSet.noneOf(Fault.class);
  private final double[] values = new double[4];
  private SimulatedEngine engine;
  private @Nullable Sink sink;
  private OptionalDouble inBeamPct = OptionalDouble.empty();
  private long nanos;
  private double soiling = 0.006;
  private double shownPct;

  /** What can be made to go wrong. */
  public enum Fault {
    SMOKY,
    /** Soot lands on the windows. Switching it off cleans them. */
    DIRTY_OPTICS,
    /** The dynamometer sags in the next slow-down at full throttle, once. */
    BOWED_LUG,
    /** The meter falls silent; the engine's channels go on. */
    DEAD_METER,
    /**
     * Speed has noise, ripple, hunting and spikes; the throttle reads 98 %, with noise and dips.
     */
    ROUGH,
    /** The meter repeats its last reading. */
    STUCK_METER,
    /** The meter is left beside the plume, and sees clean air. */
    OUT_OF_PLUME,
    /** The meter reads no more than the sound engine's smoke at full load. */
    CLIPPED_METER,
    /** The meter repeats its last reading for as long as the engine is under load. */
    FREEZING_METER,
    /** The meter's zero sinks on the hot stack, so that an idle reads well below zero. */
    BELOW_ZERO,
    /** The meter falls silent for 3 s in every 20. */
    DROPOUTS
  }

  public SimulatedCell(
      SimulatedEngine.Design design, double pathLengthM, int rateHz, Clock clock, long seed) {
    this.engine = new SimulatedEngine(design);
    this.pathLengthM = pathLengthM;
    this.periodNanos = 1_000_000_000L / rateHz;
    this.clock = clock;
    this.noise = new SplittableRandom(seed);
    // A stream of its own, so that roughness leaves a seed's other readings as they are.
    this.roughness = new Roughness(~seed);
  }

  /** Puts another engine on the dynamometer, idling. */
  public void mount(SimulatedEngine.Design design) {
    engine = new SimulatedEngine(design);
  }

  /** Sets the throttle at once, and has the dynamometer ramp to a speed. */
  public void drive(double throttlePct, double rpm, double seconds) {
    boolean lug = throttlePct >= 100 && rpm < engine.rpm() - 200 && seconds > 10;
    engine.drive(throttlePct, rpm, seconds, lug && faults.remove(Fault.BOWED_LUG));
  }

  /** Takes the meter off the stack, with something of this opacity in its beam: 0 for clean air. */
  public void holdInBeam(double opacityPct) {
    inBeamPct = OptionalDouble.of(opacityPct);
  }

  public void putOnStack() {
    inBeamPct = OptionalDouble.empty();
  }

  public void set(Fault fault, boolean on) {
    if (on) {
      faults.add(fault);
    } else {
      faults.remove(fault);
    }
  }

  public Set<Fault> faults() {
    return EnumSet.copyOf(faults);
  }

  /** The opacity of what is held in the beam; empty while the meter is on the stack. */
  public OptionalDouble inBeamPct() {
    return inBeamPct;
  }

  /** Gives every reading that is due by now. */
  public void advance() {
    double stepS = periodNanos / 1e9;
    while (sink != null && nanos + periodNanos <= clock.nanos()) {
      nanos += periodNanos;
      engine.advance(stepS);
      soiling += SOILING_PER_S * stepS;
      shownPct += (truePct() - shownPct) * -Math.expm1(-stepS / LAG_S);
      double rpm = engine.rpm();
      double throttlePct = engine.throttlePct();
      if (faults.contains(Fault.ROUGH)) {
        rpm = roughness.speedRpm(rpm, engine.idling(), nanos / 1e9);
        throttlePct = roughness.throttlePct(throttlePct);
      }
      values[0] = Math.rint(readPct() * 10) / 10;
      values[1] = Math.rint(rpm + 2 * noise.nextGaussian());
      values[2] = Math.rint(throttlePct);
      values[3] = Math.rint(engine.torqueNm() + 2 * noise.nextGaussian());
      sink.readings(nanos, values);
    }
  }

  private double readPct() {
    double pct = shownPct + NOISE_PCT * noise.nextGaussian();
    if (faults.contains(Fault.DEAD_METER)) {
      return Double.NaN;
    }
    return inBeamPct.isPresent() ? pct : faulty.of(pct, faults, engine, pathLengthM, nanos / 1e9);
  }

  /** What the detector sees: transmittances multiply, and the amplifier's gain is a little low. */
  private double truePct() {
    double absorption = engine.absorptionPerM() * (faults.contains(Fault.SMOKY) ? SMOKY_FACTOR : 1);
    double inPlumeM = faults.contains(Fault.OUT_OF_PLUME) ? 0 : pathLengthM;
    double path =
        inBeamPct.isPresent()
            ? 1 - inBeamPct.getAsDouble() / 100
            : Math.exp(-absorption * inPlumeM);
    double windows = 1 - soiling - (faults.contains(Fault.DIRTY_OPTICS) ? DIRT : 0);
    return 99.4 * (1 - path * windows);
  }

  @Override
  public SourceInfo info() {
    return new SourceInfo(
        "simulator",
        "simulator",
        List.of("opacity", "speed", "throttle", "torque"),
        Duration.ofMillis(1500),
        Duration.ZERO,
        SourceInfo.MeterKind.FULL_FLOW,
        OptionalDouble.of(pathLengthM),
        true);
  }

  @Override
  public void start(Sink into) {
    sink = into;
    nanos = clock.nanos();
  }

  @Override
  public Health health() {
    return Health.GOOD;
  }

  @Override
  public void close() {
    sink = null;
  }
}
