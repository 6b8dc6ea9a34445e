package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL1_DURATION;
import static sootline.procedure.dynamometer.ModeRules.IDLE_DURATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.procedure.Criterion;
import sootline.procedure.Progress;
import sootline.smoke.Decimals;
import sootline.smoke.Recent;

/** The idle and the first acceleration, whose boundary shows only once the throttle is open. */
final class Idle implements Phase {
  private static final double MEASURED_S = 60;
  private static final double IDLE_NOISE_RPM = 30;
  private static final double RISE_RPM = 200;

  /** However long a valid idle lasts, its speed is judged from here on. */
  private static final double SURELY_JUDGED_S =
      IDLE_DURATION.band().high() - ModeJudge.IDLE_JUDGED_S;

  /** A recheck must be over in time for the acceleration. */
  private static final double LAST_RECHECK_S = 270;

  private final Run run;
  private final double startS;

  /** The last sample that surely lies before the first acceleration. */
  private double lastIdlingS;

  private boolean strayed;
  private Optional<Criterion> unsteady = Optional.empty();

  Idle(Run run, double startS) {
    this.run = run;
    this.startS = startS;
    this.lastIdlingS = startS;
  }

  @Override
  public Phase next(Sample sample) {
    if (sample.open()) {
      return openThrottle(sample);
    }
    boolean inBand = run.engine().idlesAt(sample.speedRpm());
    strayed |= !inBand && sample.timeS() - startS >= SURELY_JUDGED_S;
    if (sample.closed() && (inBand || sample.speedRpm() < run.engine().curbIdleRpm())) {
      lastIdlingS = sample.timeS();
      if (strayed && unsteady.isEmpty()) {
        Span judged = new Span(startS + SURELY_JUDGED_S, lastIdlingS).last(ModeJudge.IDLE_JUDGED_S);
        unsteady = Optional.of(run.judge().idleSpeed(judged)).filter(Criterion::failed);
        strayed = false;
      }
    } else if (sample.closed() && sample.timeS() - lastIdlingS > MEASURED_S) {
      // An idle that is steadily too fast never comes back into its band.
      lastIdlingS = sample.timeS() - ACCEL1_DURATION.band().high();
      if (strayed && unsteady.isEmpty()) {
        Span judged = new Span(startS + SURELY_JUDGED_S, lastIdlingS);
        unsteady = Optional.of(run.judge().idleSpeed(judged)).filter(Criterion::failed);
      }
    }
    return this;
  }

  @Override
  public Progress coach(Sample now) {
    double seconds = now.timeS() - startS;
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
    List<Criterion> criteria = new ArrayList<>(Coach.overrun(IDLE_DURATION, lastIdlingS - startS));
    unsteady.ifPresent(criteria::add);
    return criteria;
  }

  @Override
  public void end(Sample last) {
    // An idle that no acceleration follows is not a cycle.
  }

  boolean allowsRecheck(Sample now) {
    return now.closed() && now.timeS() - startS < LAST_RECHECK_S;
  }

  private Phase openThrottle(Sample sample) {
    double openS = sample.timeS();
    Recent speed = run.recorder().speed;
    double measuredRpm = speed.median(openS - MEASURED_S, openS);
    double foundS = speed.lastTimeAtMost(measuredRpm + IDLE_NOISE_RPM, openS - MEASURED_S, openS);
    double riseS = Math.max(startS, Double.isNaN(foundS) ? openS - MEASURED_S : foundS);
    Cycle cycle = new Cycle(run.sequence().nextNumber());
    Span idle = new Span(startS, riseS);
    Span accel1 = new Span(riseS, openS);
    cycle.addMode(Mode.IDLE, idle, run.judge().idle(idle));
    cycle.addMode(Mode.ACCEL1, accel1, run.judge().accel1(accel1, measuredRpm));
    cycle.observe("idle_speed_rpm", measuredRpm);
    return new SecondAcceleration(run, cycle, riseS, sample).next(sample);
  }
}
