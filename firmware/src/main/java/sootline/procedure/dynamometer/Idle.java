package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL1_DURATION;
import static sootline.procedure.dynamometer.ModeRules.IDLE_DURATION;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.Advice;
import sootline.procedure.dynamometer.chart.Pen;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.rule.Criterion;
import sootline.smoke.Decimals;
import sootline.smoke.Recent;

/** The idle and the first acceleration, whose boundary shows only once the throttle is open. */
final class Idle implements Phase {
  private static final double MEASURED_S = 60;
  private static final double IDLE_NOISE_RPM = 30;
  private static final double MOST_HUNTING_RPM = 60;
  private static final double RISE_RPM = 200;

  /** The time that the texts give an engine to come down to idle. */
  private static final double UNLOADING_S = 60;

  /** A first acceleration is taken to be no longer than this while it is still running. */
  private static final double RISING_S = 8;

  /** A recheck must be over in time for the acceleration. */
  private static final double LAST_RECHECK_S = 270;

  private final Run run;
  private final double startS;
  private double closedS;
  private double arrivedS;

  /** The last sample that surely lies before the first acceleration. */
  private double lastIdlingS;

  private double lastClosedS = Double.NaN;
  private double foreseenS = Double.NEGATIVE_INFINITY;
  private List<Criterion> foreseen = List.of();

  Idle(Run run, double startS) {
    this.run = run;
    this.startS = startS;
    lastIdlingS = startS;
    closedS = startS + UNLOADING_S;
    // 1065.1127(e)(1)(i) lets a later idle start when the engine has come down.
    arrivedS =
        run.plan().part1065() && run.sequence().followsACycle() ? startS + UNLOADING_S : startS;
  }

  @Override
  public Phase next(Sample sample) {
    if (sample.open()) {
      return openThrottle(sample);
    }
    if (sample.closed()) {
      lastClosedS = sample.timeS();
      closedS = Math.min(closedS, lastClosedS);
      if (sample.speedRpm() <= run.engine().curbIdleRpm() + run.engine().idleToleranceRpm()) {
        lastIdlingS = lastClosedS;
        arrivedS = Math.min(arrivedS, lastClosedS);
      }
    }
    return this;
  }

  @Override
  public Advice coach(Sample now) {
    double seconds = now.timeS() - Math.min(arrivedS, now.timeS());
    double curbRpm = run.engine().curbIdleRpm();
    boolean due = Decimals.atLeast(seconds, IDLE_DURATION.band().low());
    if (due && !now.closed() && now.speedRpm() > curbRpm + IDLE_NOISE_RPM) {
      return Coach.in(Mode.ACCEL1, now.timeS() - lastIdlingS, "Open the throttle fully")
          .lasting(ACCEL1_DURATION.band())
          .atSpeed(curbRpm + RISE_RPM, 50);
    }
    String raise = Coach.rpm(curbRpm + RISE_RPM) + " and open the throttle fully, within 3 s";
    String next = due ? "Now raise the speed to " + raise : "At 300 s, raise the speed to " + raise;
    if (run.sequence().awaitsPreconditioning() && !due) {
      next = "Precondition the engine at full power for 10 minutes, unless that is done. " + next;
    }
    return Coach.in(Mode.IDLE, seconds, next)
        .lasting(IDLE_DURATION.band())
        .atSpeed(curbRpm, run.engine().idleToleranceRpm());
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    double endS = Math.max(lastIdlingS, now.timeS() - RISING_S);
    if (now.timeS() - foreseenS >= 2 && foreseen.stream().noneMatch(Criterion::failed)) {
      foreseenS = now.timeS();
      // However long a valid idle lasts, its speed is judged from here on.
      double surelyS = arrivedS + IDLE_DURATION.band().high() - ModeJudge.IDLE_JUDGED_S;
      foreseen =
          endS - startS < UNLOADING_S
              ? List.of()
              : driven(endS - 1, new Span(Math.min(surelyS, endS), endS));
    }
    return Stream.concat(foreseen.stream(), Coach.overrun(IDLE_DURATION, endS - arrivedS).stream())
        .toList();
  }

  @Override
  public void end(Sample last) {
    // An idle that no acceleration follows is not a cycle.
  }

  boolean allowsRecheck(Sample now) {
    return now.closed() && now.timeS() - startS < LAST_RECHECK_S;
  }

  private List<Criterion> driven(double untilS, Span steady) {
    ModeJudge judge = run.judge();
    return List.of(
        judge.idleThrottle(new Span(closedS, untilS)),
        judge.idleLoad(new Span(startS + UNLOADING_S, untilS)),
        judge.idleSpeed(steady.last(ModeJudge.IDLE_JUDGED_S)));
  }

  private Phase openThrottle(Sample sample) {
    Pen pen = run.pen();
    ModeJudge judge = run.judge();
    double openS = sample.timeS();
    Span minute = new Span(openS - MEASURED_S, openS);
    double measuredRpm = pen.speed().median(minute.startS(), openS);
    double noiseRpm = pen.noiseRpm(minute);
    double riseS = riseS(minute, measuredRpm, noiseRpm);
    Cycle cycle = new Cycle(run.sequence().nextNumber(), run.plan().text().meterRules(), noiseRpm);
    Span idle = new Span(startS, riseS);
    double lateS = Math.max(0, Math.min(arrivedS, riseS) - startS);
    List<Criterion> criteria = new ArrayList<>(driven(riseS - 2, idle));
    criteria.add(
        criteria.get(0).failed() ? 1 : 0,
        judge.duration(IDLE_DURATION, idle.seconds() - lateS / 2, lateS / 2));
    run.checkRate(cycle, Mode.IDLE, idle);
    cycle.addMode(Mode.IDLE, idle, criteria);
    cycle.observe("idle_speed_rpm", measuredRpm);

    Span accel1 = new Span(riseS, openS);
    criteria = new ArrayList<>();
    // Its first sample may lie a step before the rise, and its end a step after the opening.
    criteria.add(judge.duration(ACCEL1_DURATION, accel1.seconds(), pen.stepS() / 2));
    criteria.add(judge.speedRise(accel1, measuredRpm, noiseRpm));
    criteria.addAll(judge.torque(Mode.ACCEL1, accel1));
    cycle.addRecord(run.longestGapS(accel1), Double.POSITIVE_INFINITY);
    cycle.addMode(Mode.ACCEL1, accel1, criteria);
    return new SecondAcceleration(run, cycle, riseS, sample).next(sample);
  }

  /**
   * The last sample no faster than the idle's own hunting. Under 1065.1127(e)(1)(i) the idle ends
   * when the demand rises, if that shows first.
   */
  private double riseS(Span minute, double measuredRpm, double noiseRpm) {
    Recent speed = run.pen().speed();
    double crestRpm =
        new Span(minute.startS(), minute.endS() - 2 * RISING_S).of(speed).highest(0, 1)
            - measuredRpm
            + noiseRpm / 2;
    double overRpm =
        crestRpm > IDLE_NOISE_RPM ? Math.min(crestRpm, MOST_HUNTING_RPM) : IDLE_NOISE_RPM;
    double foundS = speed.lastTimeAtMost(measuredRpm + overRpm, minute.startS(), minute.endS());
    foundS = Double.isNaN(foundS) ? minute.startS() : foundS;
    boolean byDemand =
        run.plan().part1065() && lastClosedS < foundS && lastClosedS > foundS - RISING_S;
    return Math.max(startS, byDemand ? lastClosedS : foundS);
  }
}
