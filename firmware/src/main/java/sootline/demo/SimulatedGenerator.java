package sootline.demo;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import sootline.hal.Health;
import sootline.hal.Outputs;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.smoke.Channels;
import sootline.tracefile.table.Line;

/**
 * A generator's speed and the meter on its stack, once a second, with a zero shutter and a second
 * one that carries a filter. Whoever steps the clock calls {@link #advance}.
 */
public final class SimulatedGenerator implements Source {
  public static final double PATH_M = 0.3;
  public static final double UPSCALE_PCT = 30;

  private static final double RUNNING_RPM = 1800;
  private static final double NOISE_PCT = 0.05;

  private final SplittableRandom noise = new SplittableRandom(1);
  private final Set<Outputs.Line> on = EnumSet.noneOf(Outputs.Line.class);
  private @Nullable Sink sink;
  private boolean running;
  private boolean dead;
  private double smokePct;
  private double dirtPct;
  private OptionalDouble heldPct = OptionalDouble.empty();

  /** Runs with this much smoke in the meter's beam. */
  public void run(double pct) {
    running = true;
    smokePct = pct;
  }

  public void stop() {
    running = false;
    smokePct = 0;
  }

  /** A dead meter gives no reading; the speed goes on. */
  public void setDead(boolean silent) {
    dead = silent;
  }

  /** The opacity of the soot on the meter's windows. */
  public void setDirt(double pct) {
    dirtPct = pct;
  }

  /** Shuts the smoke out and holds something in the beam, or with nothing lets it in again. */
  public void hold(OptionalDouble pct) {
    heldPct = pct;
  }

  public boolean isOn(Outputs.Line line) {
    return on.contains(line);
  }

  public void advance(long nanos) {
    double inBeamPct =
        isOn(Outputs.Line.SPAN_SHUTTER)
            ? UPSCALE_PCT
            : isOn(Outputs.Line.ZERO_SHUTTER) ? 0 : heldPct.orElse(smokePct);
    double pct = 100 - (100 - inBeamPct) * (1 - dirtPct / 100) + NOISE_PCT * noise.nextGaussian();
    double rpm = running ? Math.rint(RUNNING_RPM + 2 * noise.nextGaussian()) : 0;
    if (sink != null) {
      sink.readings(nanos, new double[] {dead ? Double.NaN : Math.rint(pct * 100) / 100, rpm});
    }
  }

  public Outputs outputs() {
    return new Outputs() {
      @Override
      public boolean has(Line line) {
        return true;
      }

      @Override
      public Optional<String> set(Line line, boolean state) {
        boolean unused = state ? on.add(line) : on.remove(line);
        return Optional.empty();
      }

      @Override
      public void close() {
        on.clear();
      }
    };
  }

  @Override
  public SourceInfo info() {
    return new SourceInfo(
        "generator",
        "simulator",
        List.of(Channels.OPACITY, Channels.SPEED),
        Duration.ofMillis(2500),
        Duration.ZERO,
        SourceInfo.MeterKind.FULL_FLOW,
        OptionalDouble.of(PATH_M),
        true);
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
  public void close() {
    sink = null;
  }
}
