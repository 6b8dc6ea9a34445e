package sootline.procedure.field;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Recent;

/**
 * How one acceleration was driven, as speed and throttle show it. A figure is NaN if they do not.
 *
 * @param backS when the engine was at idle again
 * @param riseS from 10 to 90 % of the way to its top speed
 * @param holdS at its top speed
 * @param unreadS the longest time with no speed, here or in the idle before
 * @param travelS how long the throttle took to open
 */
record Pedal(
    double startS,
    double releaseS,
    double backS,
    double idleRpm,
    double topRpm,
    double riseS,
    double holdS,
    double unreadS,
    double throttlePct,
    double travelS) {
  static final Key<Double> GOVERNED =
      Key.figure(Group.ENGINE, "governed_speed", "Governed speed", Measure.RPM, 800, 8000)
          .example(2200)
          .help("the cut-off speed in neutral, or the maker's speed for this test");

  static final double TOP_SHARE = 0.9;
  private static final double FOOT_SHARE = 0.1;
  private static final double THROTTLE_WINDOW_S = 0.25;

  /** An acceleration of which only the cue is known. */
  static Pedal cued(double startS) {
    double nan = Double.NaN;
    double releaseS = startS + Cues.PEDAL_S;
    return new Pedal(startS, releaseS, releaseS, nan, nan, nan, nan, nan, nan, nan);
  }

  /** {@code sinceS} is where the idle before it began. */
  static Pedal measured(
      Recent speed, Recent throttle, double idleRpm, double sinceS, double fromS, double toS) {
    double[] times = speed.times(fromS, toS);
    double[] rpm = speed.values(fromS, toS);
    if (rpm.length == 0) {
      return cued(fromS);
    }
    double topRpm = Arrays.stream(rpm).max().orElseThrow();
    Flanks flanks = new Flanks(times, rpm, idleRpm, topRpm);
    double reachedS = flanks.firstS(TOP_SHARE);
    double leftS = flanks.lastS(TOP_SHARE);
    double riseS = reachedS - flanks.lastUnderS(FOOT_SHARE, reachedS);
    // The outer tenths are taken at the pace of the part beside them.
    double releaseS = leftS - (flanks.lastS(0.5) - leftS) / 4;
    double[] pedal = medians(throttle, times);
    double throttlePct = Arrays.stream(pedal).filter(each -> each >= 0).max().orElse(Double.NaN);
    Flanks opening = new Flanks(times, pedal, 0, throttlePct);
    double openS = opening.firstS(0.85);
    return new Pedal(
        reachedS - riseS * 9 / 8,
        releaseS,
        flanks.lastS(FOOT_SHARE),
        idleRpm,
        topRpm,
        riseS,
        Math.max(0, releaseS - reachedS - riseS / 8),
        speed.longestGapS(Math.max(sinceS, fromS - FieldFold.HORIZON_S / 2), toS),
        throttlePct,
        openS - opening.lastUnderS(0.15, openS));
  }

  boolean measured() {
    return !Double.isNaN(topRpm);
  }

  private static double[] medians(Recent channel, double[] times) {
    return Arrays.stream(times)
        .map(timeS -> channel.median(timeS - THROTTLE_WINDOW_S / 2, timeS + THROTTLE_WINDOW_S / 2))
        .toArray();
  }

  /** When a signal passes shares of the way from its rest to its top. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Flanks(double[] times, double[] values, double rest, double top) {
    double firstS(double share) {
      return over(share).min().orElse(times[0]);
    }

    double lastS(double share) {
      return over(share).max().orElse(times[0]);
    }

    double lastUnderS(double share, double untilS) {
      return IntStream.range(0, times.length)
              .filter(i -> times[i] < untilS && values[i] <= level(share))
              .mapToDouble(i -> times[i])
              .max()
              .orElse(times[0] - SpeedTrack.TICK_S)
          + SpeedTrack.TICK_S;
    }

    private DoubleStream over(double share) {
      return IntStream.range(0, times.length)
          .filter(i -> values[i] >= level(share))
          .mapToDouble(i -> times[i]);
    }

    private double level(double share) {
      return rest + share * (top - rest);
    }
  }
}
