package sootline.procedure.dynamometer;

import static sootline.procedure.dynamometer.ModeRules.ACCEL2_DURATION;
import static sootline.procedure.dynamometer.ModeRules.ACCEL2_LINEARITY;
import static sootline.procedure.dynamometer.ModeRules.ACCEL2_THROTTLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import sootline.procedure.Advice;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.dynamometer.chart.Series;
import sootline.procedure.dynamometer.chart.Span;
import sootline.procedure.rule.Criterion;
import sootline.smoke.Decimals;

/** Full throttle up to 85 % of rated speed. A run-up that stays open turns out not to be one. */
final class SecondAcceleration extends CyclePhase {
  /** A throttle that stays open for longer may be preconditioning the engine. */
  static final double LONGEST_OPEN_S = 30;

  private static final double FIT_S = 1.6;

  /** A driver aims at 85 % itself, with no tolerance to spare. */
  private static final double PEAK_SIGMAS = 2.5;

  private final double smokeFromS;
  private final double startRpm;
  private Sample previous;

  SecondAcceleration(Run run, Cycle cycle, double smokeFromS, Sample first) {
    super(run, cycle, Mode.ACCEL2, first.timeS());
    this.smokeFromS = smokeFromS;
    startRpm = first.speedRpm();
    previous = first;
  }

  @Override
  public Phase next(Sample sample) {
    double releaseRpm = run.engine().releaseRpm();
    if (Decimals.atLeast(sample.speedRpm(), releaseRpm)) {
      return reach(sample, crossingS(previous, sample, releaseRpm));
    }
    if (!sample.open() && previous.open()) {
      OptionalDouble reachedS = reachedBefore(sample);
      if (reachedS.isPresent()) {
        return reach(sample, reachedS.getAsDouble());
      }
    }
    previous = sample;
    watchThrottle(sample);
    if (Decimals.over(lastOpenS - startS, LONGEST_OPEN_S)) {
      cycle.addMode(
          Mode.ACCEL2, until(sample), List.of(ACCEL2_DURATION.judge(until(sample).seconds())));
      return new Preconditioning(run, startS, lastOpenS, Optional.of(cycle));
    }
    return sample.closed() || sample.timeS() - lastOpenS > LONGEST_OPEN_S
        ? giveUp(
            sample,
            ACCEL2_THROTTLE.require(false, "the throttle closed before 85 % of rated speed"))
        : this;
  }

  @Override
  public OptionalDouble runUpFromS() {
    return OptionalDouble.of(startS);
  }

  @Override
  public Advice coach(Sample now) {
    double seconds = until(now).seconds();
    double endRpm = run.engine().releaseRpm();
    return Coach.in(Mode.ACCEL2, seconds, "Close the throttle at " + Coach.rpm(endRpm))
        .lasting(ACCEL2_DURATION.band())
        .atSpeed(Coach.ramp(startRpm, endRpm, ACCEL2_DURATION, seconds), 100);
  }

  @Override
  public List<Criterion> foresee(Sample now) {
    return inAcceleration(now, smokeFromS, ACCEL2_DURATION, ACCEL2_THROTTLE);
  }

  /**
   * When the speed reached 85 %, if it did so before the throttle was released. The peak may lie
   * between two samples: it is where the line that rises to it meets the one that falls from it.
   */
  private OptionalDouble reachedBefore(Sample released) {
    double stepS = run.pen().stepS();
    Series rise =
        new Span(Math.max(startS, lastOpenS - FIT_S), released.timeS()).of(run.pen().speed());
    Series fall =
        new Span(released.timeS(), released.timeS() + Math.max(0.3, 1.5 * stepS))
            .of(run.pen().rawSpeed());
    double overRpm = rise.lineAt(released.timeS()) - fall.lineAt(released.timeS());
    double earlyS =
        fall.slope() < rise.slope() && overRpm > 0 ? overRpm / (rise.slope() - fall.slope()) : 0;
    double peakS = Math.max(lastOpenS, released.timeS() - earlyS);
    double shortRpm = run.engine().releaseRpm() - rise.lineAt(peakS);
    double uncertaintyRpm = PEAK_SIGMAS * cycle.noiseRpm() + rise.slope() * stepS / 4;
    return rise.slope() > 0 && shortRpm <= uncertaintyRpm
        ? OptionalDouble.of(Math.min(released.timeS(), peakS + shortRpm / rise.slope()))
        : OptionalDouble.empty();
  }

  private Phase reach(Sample sample, double reachedS) {
    ModeJudge judge = run.judge();
    double slope = (run.engine().releaseRpm() - startRpm) / secondsUntil(reachedS);
    // A sample that has the throttle closed is past the peak, and no end of the line.
    Span rising = new Span(startS, sample.open() ? sample.timeS() : lastOpenS);
    List<Criterion> criteria = new ArrayList<>();
    criteria.add(heldOpen(ACCEL2_THROTTLE, "the second acceleration"));
    criteria.addAll(judge.torque(Mode.ACCEL2, until(sample)));
    criteria.add(
        judge.duration(
            ACCEL2_DURATION, secondsUntil(reachedS), judge.blurS(cycle.noiseRpm(), 0.5, slope)));
    criteria.add(judge.linearity(ACCEL2_LINEARITY, rising, cycle.noiseRpm()));
    run.readSmoke(cycle, new Span(smokeFromS, sample.timeS()), /* lugging= */ false);
    cycle.addMode(Mode.ACCEL2, until(sample), criteria);
    return new Deceleration(run, cycle, startS, lastOpenS, sample).next(sample);
  }
}
