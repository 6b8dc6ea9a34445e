package sootline.procedure.field;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;

/** Judges each acceleration: how it was driven, and whether it was read whole. */
record Appraiser(FieldPlan plan, List<SheetMeter> meters, List<Acceleration> all) {
  private static final double FULL_SPEED_SHARE = 0.9;
  private static final double OVERSHOOT = 1.1;
  private static final double SLOWEST_RISE_S = 5;
  private static final double SLOWER_THAN_THE_BEST = 1.6;
  private static final double UNCERTAIN_S = 0.3;

  /** A cue does not show how long the engine took to reach its speed, and to come down. */
  private static final double UNCERTAIN_CUE_S = 3;

  private static final Rule FINISHED =
      Rule.that("acceleration.finished", "Acceleration", "ends within the trace", Rule.OURS);
  private static final Rule THROTTLE =
      Rule.atLeast("acceleration.throttle", "Throttle", 85, "%", Rule.OURS);
  private static final Rule TRAVEL =
      Rule.atMost("acceleration.pedal", "Time to open the throttle", 1, "s", Rule.OURS);
  private static final Rule SPEED_GAP =
      Rule.atMost("acceleration.speed_gap", "Longest time with no speed", 0.5, "s", Rule.OURS);
  private static final Rule GAP =
      Rule.atMost("trace.gap", "Longest time with no reading", 0.5, "s", Rule.OURS);
  private static final Rule SMOKY_GAP =
      Rule.atMost(
          "trace.gap", "Longest gap in the smoke", Puff.LONGEST_SMOKY_GAP_S, "s", Rule.OURS);
  private static final Rule SMOKE =
      Rule.that("acceleration.smoke", "Smoke", "comes, as in the others", Rule.OURS);

  List<Appraisal> appraisals() {
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                new Appraisal(
                    all.get(i),
                    driving(all.get(i)),
                    Stream.concat(timing(i).stream(), reading(all.get(i)).stream()).toList()))
        .toList();
  }

  private List<Criterion> driving(Acceleration one) {
    Pedal run = one.run();
    if (!one.finished()) {
      return List.of(
          FINISHED.require(false, "the recording ended before the engine was back at idle"));
    }
    if (!run.measured()) {
      return List.of();
    }
    double fullRpm = fullRpm();
    double bestS =
        measuredRuns()
            .filter(each -> each.topRpm() >= fullRpm)
            .mapToDouble(Pedal::riseS)
            .min()
            .orElse(SLOWEST_RISE_S);
    double slowestS =
        Math.min(SLOWEST_RISE_S, Decimals.round(SLOWER_THAN_THE_BEST * bestS + UNCERTAIN_S, 1));
    String paragraph = plan.method().paragraph();
    List<Criterion> criteria = new ArrayList<>();
    criteria.add(
        Rule.atLeast("acceleration.speed", "Top speed", fullRpm, "rpm", paragraph)
            .judge(Math.rint(run.topRpm())));
    criteria.add(
        Rule.atMost("acceleration.rise", "Time to gain speed", slowestS, "s", paragraph)
            .judge(run.riseS()));
    if (!Double.isNaN(run.throttlePct())) {
      criteria.add(THROTTLE.judge(run.throttlePct()));
      criteria.add(TRAVEL.judge(run.travelS()));
    }
    return criteria;
  }

  /** The governed speed is the sheet's, or the highest that two accelerations have reached. */
  private double fullRpm() {
    double[] tops = measuredRuns().mapToDouble(Pedal::topRpm).sorted().toArray();
    double shownRpm =
        Math.max(tops[Math.max(0, tops.length - 2)], tops[tops.length - 1] / OVERSHOOT);
    return Math.rint(FULL_SPEED_SHARE * plan.sheet().getOr(Pedal.GOVERNED, shownRpm));
  }

  private Stream<Pedal> measuredRuns() {
    return all.stream()
        .filter(Acceleration::finished)
        .map(Acceleration::run)
        .filter(Pedal::measured);
  }

  private List<Criterion> timing(int place) {
    Pedal run = all.get(place).run();
    Method.Timing timing = plan.method().timing();
    String paragraph = plan.method().paragraph();
    List<Criterion> criteria = new ArrayList<>();
    if (run.measured() && all.get(place).finished()) {
      criteria.add(SPEED_GAP.judge(run.unreadS()));
      timing
          .hold()
          .map(
              band -> new Rule("acceleration.hold", "Time at governed speed", band, "s", paragraph))
          .ifPresent(rule -> criteria.add(rule.judgeEstimate(run.holdS(), UNCERTAIN_S)));
    }
    if (place > 0) {
      Pedal last = all.get(place - 1).run();
      double uncertainS = run.measured() && last.measured() ? UNCERTAIN_S : UNCERTAIN_CUE_S;
      criteria.add(
          new Rule("acceleration.idle", "Time at idle before it", timing.idle(), "s", paragraph)
              .judgeEstimate(run.startS() - last.backS(), uncertainS));
      if (timing.restS() > 0) {
        criteria.add(
            Rule.atLeast(
                    "acceleration.rest",
                    "Time since the last release",
                    timing.restS(),
                    "s",
                    paragraph)
                .judgeEstimate(run.startS() - last.releaseS(), Math.min(uncertainS, 2)));
      }
    }
    return criteria;
  }

  private List<Criterion> reading(Acceleration one) {
    List<Criterion> criteria = new ArrayList<>();
    for (SheetMeter meter : meters) {
      int place = meter.number() - 1;
      Puff puff = one.puffs().get(place);
      List<Criterion> own = new ArrayList<>();
      Criterion gap = GAP.judge(puff.gapS());
      own.add(gap.failed() ? gap : SMOKY_GAP.judge(puff.smokyGapS()));
      if (!own.get(0).failed()) {
        own.add(plan.rules().judgeRate(Double.isNaN(puff.rateHz()) ? 0 : puff.rateHz()));
      }
      // The first of a test can blow old soot out of a clean engine's pipe.
      if (all.stream().skip(1).anyMatch(other -> other.puffs().get(place).isPlain())) {
        own.add(
            SMOKE.require(
                puff.answered() || gap.failed(),
                "no smoke came, as it did in others: the pedal stayed up, or the probe is out of the pipe"));
      }
      own.forEach(criterion -> criteria.add(criterion.about(meter.nameAmong(meters))));
    }
    return criteria;
  }
}
