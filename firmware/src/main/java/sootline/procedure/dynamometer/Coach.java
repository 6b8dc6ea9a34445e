package sootline.procedure.dynamometer;

import java.util.List;
import sootline.procedure.Advice;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;

/** The pieces from which each phase builds its live advice. */
final class Coach {
  /** A duration is not called too long while the uncertainty of its ends may still excuse it. */
  private static final double BLUR_S = 1;

  private Coach() {}

  static Advice in(Mode mode, double seconds, String next) {
    return new Advice(mode.word(), mode.label(), seconds, next);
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
    return Decimals.over(seconds, duration.band().high() + BLUR_S)
        ? List.of(duration.judge(seconds))
        : List.of();
  }
}
