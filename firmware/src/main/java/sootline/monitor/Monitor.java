package sootline.monitor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sootline.acquisition.Acquisition;
import sootline.acquisition.Frame;
import sootline.acquisition.WallClock;
import sootline.calibration.Meter;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.MonitorSettings;
import sootline.store.Store;

/** Turns corrected readings into one-second means, and hands each second to those who watch. */
public final class Monitor {
  private static final long SECOND_NANOS = 1_000_000_000;

  private final int blockS;
  private final WallClock wall;
  private final Alarms alarms;
  private final Function<Meter, Beam> beams;
  private final Telemetry telemetry;
  private final List<StackWatch> stacks;
  private final double[] sums;
  private final int[] counts;
  private final double[] held;
  private final Beam[] beamInSecond;
  private final long[] heldUntil;
  private final long[] staleNanos;
  private long secondEnd;
  private @Nullable PermitWatch permit;

  /** What a meter's beam is looking at. */
  public enum Beam {
    ON_STACK,
    /** In a check that the unit makes itself, whose start and end are known exactly. */
    SHUTTERED,
    /** In a technician's check. */
    HANDLED
  }

  public Monitor(
      Supplier<MonitorSettings> settings,
      Acquisition acquisition,
      List<Meter> meters,
      Function<Meter, Beam> beams,
      Alarms alarms,
      Store store,
      WallClock wall,
      long now) {
    this.blockS = settings.get().blockS();
    this.wall = wall;
    this.alarms = alarms;
    this.beams = beams;
    telemetry = new Telemetry(store, acquisition.channels(), acquisition.simulated());
    stacks = meters.stream().map(meter -> new StackWatch(meter, settings)).toList();
    int width = acquisition.channels().size();
    sums = new double[width];
    counts = new int[width];
    held = new double[width];
    heldUntil = new long[width];
    staleNanos = new long[width];
    beamInSecond = new Beam[stacks.size()];
    Arrays.fill(held, Double.NaN);
    Arrays.fill(beamInSecond, Beam.ON_STACK);
    Arrays.setAll(staleNanos, i -> acquisition.sourceOf(i).info().staleAfter().toNanos());
    secondEnd = now + SECOND_NANOS;
  }

  /** Hands each second to the watch of a stack's permit too. */
  public void feed(PermitWatch watch) {
    permit = watch;
  }

  /** Takes a frame of corrected readings. */
  public void accept(Frame frame, long now) {
    advanceTo(frame.nanos(), now);
    for (int channel = 0; channel < sums.length; channel++) {
      double value = frame.fresh(channel);
      if (!Double.isNaN(value)) {
        sums[channel] += value;
        counts[channel]++;
        heldUntil[channel] = frame.nanos() + staleNanos[channel];
      }
      held[channel] = frame.held(channel);
    }
    for (int i = 0; i < stacks.size(); i++) {
      StackWatch stack = stacks.get(i);
      double opacity = frame.fresh(stack.meter().channel());
      Beam beam = noteBeam(i);
      if (!Double.isNaN(opacity)) {
        stack.sample(opacity, beam);
      }
    }
  }

  /** Ends each second that is over by a moment. */
  public void advanceTo(long nanos, long now) {
    while (nanos > secondEnd) {
      endSecond(wall.now().minusNanos(now - secondEnd));
      secondEnd += SECOND_NANOS;
    }
  }

  private void endSecond(Instant end) {
    telemetry.beginSecond(end);
    double[] means = new double[sums.length];
    for (int channel = 0; channel < sums.length; channel++) {
      // A meter that is slower than 1 Hz is still good between its readings.
      double between = secondEnd <= heldUntil[channel] ? held[channel] : Double.NaN;
      means[channel] = counts[channel] > 0 ? sums[channel] / counts[channel] : between;
    }
    for (int i = 0; i < stacks.size(); i++) {
      StackWatch stack = stacks.get(i);
      noteBeam(i);
      Meter meter = stack.meter();
      telemetry.add(meter.name(), stack.next(means[meter.channel()], beamInSecond[i], alarms));
      stack.closeBlock(end).ifPresent(telemetry::add);
    }
    long startMs = telemetry.endSecond(means, end);
    if (permit != null) {
      permit.second(startMs, means, stacks.get(permit.meter().place() - 1).lastWorth());
    }
    Arrays.fill(sums, 0);
    Arrays.fill(counts, 0);
    Arrays.fill(beamInSecond, Beam.ON_STACK);
  }

  private Beam noteBeam(int stack) {
    Beam beam = beams.apply(stacks.get(stack).meter());
    if (beam != Beam.ON_STACK) {
      beamInSecond[stack] = beam;
    }
    return beam;
  }

  /** The highest reading since the last reset or check; NaN if there is none. */
  public double peakPct(Meter meter) {
    return stacks.stream().filter(s -> s.meter().equals(meter)).findAny().orElseThrow().peakPct();
  }

  public void resetPeaks() {
    stacks.forEach(StackWatch::resetPeak);
  }

  /** Stores the seconds of a batch, and of a period, that is not yet full. */
  public void flush() {
    telemetry.flush();
    if (permit != null) {
      permit.flush();
    }
  }

  public ObjectNode status() {
    ObjectNode status = Json.object();
    ObjectNode quality = status.putObject("quality");
    for (StackWatch stack : stacks) {
      boolean onStack = beams.apply(stack.meter()) == Beam.ON_STACK;
      quality.put(
          stack.meter().name(), Table.word(onStack ? stack.lastWorth() : StackWatch.Worth.CHECK));
    }
    return status
        .put("block_s", blockS)
        .set(
            "last_block",
            stacks.stream()
                .findFirst()
                .flatMap(StackWatch::lastBlock)
                .map(Telemetry::toJson)
                .orElse(null));
  }
}
