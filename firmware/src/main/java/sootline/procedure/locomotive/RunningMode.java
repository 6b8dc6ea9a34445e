package sootline.procedure.locomotive;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;
import sootline.smoke.Intervals;

/** The mode that the throttle is in now (92.131(a)). */
final class RunningMode {
  /** A position held for less is on the way to another, and belongs to that one's mode. */
  static final double SHORTEST_HOLD_S = 15;

  private final LocomotivePlan plan;
  private final double startS;
  private final List<Stack> stacks = new ArrayList<>();
  private Position position;
  private double changeS;

  /** {@code lastReadingsS} has each meter's last reading before the mode. */
  RunningMode(
      LocomotivePlan plan,
      List<SheetMeter> meters,
      Position position,
      double startS,
      double[] lastReadingsS) {
    this.plan = plan;
    this.position = position;
    this.startS = startS;
    this.changeS = startS;
    for (int i = 0; i < meters.size(); i++) {
      stacks.add(new Stack(meters.get(i), plan.method(), startS, lastReadingsS[i]));
    }
  }

  Position position() {
    return position;
  }

  boolean settled(double nowS) {
    return Decimals.atLeast(nowS - changeS, SHORTEST_HOLD_S);
  }

  /** The throttle has moved on before it settled. */
  void passOnTo(Position next, double timeS) {
    position = next;
    changeS = timeS;
    stacks.forEach(stack -> stack.restartClock(plan.method(), timeS));
  }

  void add(int meterIndex, double timeS, double opacityPct, double periodS) {
    stacks.get(meterIndex).add(timeS, opacityPct, periodS);
  }

  double[] lastReadingsS() {
    return stacks.stream().mapToDouble(Stack::lastReadingS).toArray();
  }

  NotchMode close(double endS, double periodS) {
    stacks.forEach(stack -> stack.close(endS, periodS));
    return soFar(endS, periodS);
  }

  /** A long gap is a fault of its own, and no slow rate. */
  private Criterion rate(double nowS, double gapS) {
    long fewest = stacks.stream().mapToLong(Stack::count).min().orElse(0);
    double seconds = nowS - startS - gapS;
    MeterRules rules = plan.rules().meterRules();
    return seconds < SHORTEST_HOLD_S
        ? rules.rate().pass()
        : rules.judgeRate((double) fewest / seconds);
  }

  NotchMode soFar(double nowS, double periodS) {
    double seconds = nowS - changeS;
    Rule duration = plan.duration(position);
    double neededS = duration.band().low();
    // Jitter in the times must not shorten a mode that has all its samples.
    boolean nominal = seconds < neededS && Intervals.index(seconds, neededS, periodS) == 1;
    double gapS = stacks.stream().mapToDouble(stack -> stack.longestGapS(nowS)).max().orElse(0);
    return new NotchMode(
        position,
        startS,
        changeS,
        nowS,
        duration.judge(nominal ? neededS : seconds),
        plan.gap().judge(gapS),
        rate(nowS, gapS),
        stacks.stream().flatMap(stack -> stack.windows(nowS, periodS).stream()).toList());
  }
}
