package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sootline.procedure.dynamometer.cell.Dynamometer;
import sootline.procedure.dynamometer.cell.Engine;
import sootline.procedure.dynamometer.chart.Sample;

/** Notices a throttle that never reads open or closed, as the sheet has its ends wrong. */
final class ThrottleEnds {
  private static final double SEEN_S = 20;

  /** A throttle that rests further open than this at idle has been opened. */
  private static final int HIGHEST_REST_PCT = 20;

  private final Engine engine;
  private final Dynamometer cell;
  private final double[] secondsAtSpeed = new double[101];
  private final double[] secondsAtIdle = new double[101];

  ThrottleEnds(Engine engine, Dynamometer cell) {
    this.engine = engine;
    this.cell = cell;
  }

  void add(Sample sample, double stepS) {
    int pct = (int) Math.max(0, Math.min(100, Math.rint(sample.throttlePct())));
    if (sample.speedRpm() >= engine.holdRpm()) {
      secondsAtSpeed[pct] += stepS;
    } else if (engine.idlesAt(sample.speedRpm())) {
      secondsAtIdle[pct] += stepS;
    }
  }

  /** What the throttle read, with the keys that would make it count. */
  Optional<String> mismatch() {
    double top = median(secondsAtSpeed);
    double bottom = median(secondsAtIdle);
    List<String> cures = new ArrayList<>();
    if (top < cell.openPct()) {
      cures.add(
          "%.0f %% at rated speed; if that is fully open, set %s a little lower"
              .formatted(top, Dynamometer.OPEN.path()));
    }
    if (bottom > cell.closedPct() && bottom <= HIGHEST_REST_PCT) {
      cures.add(
          "%.0f %% at idle; if that is closed, set %s a little higher"
              .formatted(bottom, Dynamometer.CLOSED.path()));
    }
    return cures.isEmpty()
        ? Optional.empty()
        : Optional.of("the throttle reads " + String.join(". It reads ", cures));
  }

  private static double median(double[] seconds) {
    double total = Arrays.stream(seconds).sum();
    double seen = 0;
    for (int pct = 0; total >= SEEN_S; pct++) {
      seen += seconds[pct];
      if (seen >= total / 2) {
        return pct;
      }
    }
    return Double.NaN;
  }
}
