package sootline.calibration;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.procedure.meter.MeterRules;

/** What the last check had in a meter's beam, and whether the reading has moved away from it. */
final class BeamContent {
  private double levelPct = Double.NaN;
  private @Nullable Target left;

  /** {@code readPct} is what the check read, under the correction that it leaves. */
  void checked(Check check, double readPct) {
    boolean inBeam = !check.target().equals(Target.ZERO) && !check.finding().refused();
    levelPct = inBeam ? readPct : Double.NaN;
    left = inBeam ? check.target() : null;
  }

  /** Smoke that later happens to read as a filter did is no filter, so a move is never undone. */
  void observe(double readPct) {
    if (Math.abs(readPct - levelPct) > 2 * MeterRules.USUAL_DRIFT_PCT) {
      left = null;
    }
  }

  double levelPct() {
    return levelPct;
  }

  Optional<Target> left() {
    return Optional.ofNullable(left);
  }
}
