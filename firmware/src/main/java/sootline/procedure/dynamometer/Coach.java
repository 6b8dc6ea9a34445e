package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.Criterion;
import sootline.procedure.Progress;
import sootline.procedure.Rule;
import sootline.smoke.Decimals;

/** The pieces from which each phase builds its live advice. */
final class Coach {
  private Coach() {}

  static Progress in(Mode mode, double seconds, String next) {
    return new Progress(mode.word(), mode.label(), seconds, next);
  }

  static String rpm(double speedRpm) {
    return Math.round(speedRpm) + " rpm";
  }

  /** The speed on a straight line that takes the middle of the time allowed. */
  static double ramp(double fromRpm, double toRpm, Rule duration, double seconds) {
    double nominalS = (duration.band().low() + duration.band().high()) / 2;
    return fromRpm + (toRpm - fromRpm) * Math.min(1, seconds / nominalS);
  }

  /** The failed duration of a mode that has already run too long; else nothing. */
  static List<Criterion> overrun(Rule duration, double seconds) {
    return Decimals.over(seconds, duration.band().high())
        ? List.of(duration.judge(seconds))
        : List.of();
  }

  /** What is already known of an acceleration that is still running. */
  static List<Criterion> inAcceleration(
      Run run, Mode mode, Span soFar, double smokeFromS, Rule duration, Rule throttle) {
    List<Criterion> criteria = new ArrayList<>(overrun(duration, soFar.seconds()));
    double gapS = run.recorder().longestGapS(new Span(smokeFromS, soFar.endS()));
    criteria.addAll(
        run.judge()
            .withTorque(
                mode, soFar, run.judge().heldOpen(throttle, soFar), ModeRules.GAP.judge(gapS)));
    return criteria;
  }
}
