package sootline.session;

import sootline.acquisition.Frame;
import sootline.calibration.Meter;
import sootline.calibration.Target;
import sootline.procedure.meter.MeterRules;

/**
 * The levels that one meter read in a test's exhaust, and whether it seems to read that still. It
 * only lets the page ask before a check: no reading is refused or excused for it.
 */
final class ExhaustLevels {
  private static final long MEAN_NANOS = 500_000_000;

  /** Less than this is noise about a zero. */
  private static final double CLEAN_PCT = 0.5;

  /** An engine's smoke wanders by this much from what the test saw of it. */
  private static final double MARGIN_PCT = 1;

  private final Meter meter;
  private double lowestPct = Double.POSITIVE_INFINITY;
  private double highestPct = Double.NEGATIVE_INFINITY;
  private double latestPct = Double.NaN;
  private double sum;
  private int count;
  private long fromNanos;

  ExhaustLevels(Meter meter) {
    this.meter = meter;
  }

  void accept(Frame frame, boolean recording) {
    double pct = frame.fresh(meter.channel());
    if (Double.isNaN(pct)) {
      return;
    }
    fromNanos = count == 0 ? frame.nanos() : fromNanos;
    sum += pct;
    count++;
    if (frame.nanos() - fromNanos >= MEAN_NANOS) {
      latestPct = sum / count;
      sum = 0;
      count = 0;
      if (recording) {
        lowestPct = Math.min(lowestPct, latestPct);
        highestPct = Math.max(highestPct, latestPct);
      }
    }
  }

  /** Whether the reading is off what a check expects, as exhaust alone or behind its filter is. */
  boolean wouldSpoil(Target target) {
    double expectedPct = target.expectedPct();
    if (target.equals(Target.ZERO)) {
      return latestPct > CLEAN_PCT && seen(latestPct);
    }
    double addedPct = 100 * (latestPct - expectedPct) / (100 - expectedPct);
    return Math.abs(latestPct - expectedPct) > MeterRules.FILTER_BEFORE.high()
        && (seen(latestPct) || (addedPct > 0 && seen(addedPct)));
  }

  private boolean seen(double pct) {
    return pct >= lowestPct - MARGIN_PCT && pct <= highestPct + MARGIN_PCT;
  }
}
