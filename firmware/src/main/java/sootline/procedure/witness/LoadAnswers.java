package sootline.procedure.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds each change of load, and how far the reading moved around it. */
final class LoadAnswers {
  private static final int BEFORE_S = 10;
  private static final int AFTER_S = 24;
  private static final int PART_S = 3;
  private static final double LEAST_PCT = 0.3;
  private static final double CLEAR_PCT = 1;
  private static final int MOST_KEPT = 4096;
  private static final double FINEST_STEP_PCT = 0.005;
  private static final double STEP_CLASS = 1.25;

  /**
   * The reading around one change of load.
   *
   * @param swingPct the range of its mean before and its 3-second means after
   * @param puffPct how far it rose over both where it began and where it ended
   */
  record Answer(double timeS, double swingPct, double puffPct, boolean given) {
    boolean clear() {
      return given && swingPct >= CLEAR_PCT;
    }

    boolean puffed() {
      return given && puffPct >= CLEAR_PCT;
    }
  }

  private final Load load;
  private final Seconds loads;
  private final Seconds smoke;
  private final List<Answer> answers = new ArrayList<>();

  /** How often the reading has moved by each class of step from one second to the next. */
  private final int[] steps = new int[48];

  private long stepCount;
  private double lastChangeS = Double.NEGATIVE_INFINITY;

  LoadAnswers(Load load, Seconds loads, Seconds smoke) {
    this.load = load;
    this.loads = loads;
    this.smoke = smoke;
  }

  /**
   * Takes the second that has just been added, and looks at the one that has all its sequel now.
   */
  void follow(double nowS) {
    double step = Math.abs(smoke.ago(0) - smoke.ago(1));
    if (!Double.isNaN(step)) {
      double place = Math.log(Math.max(step / FINEST_STEP_PCT, 1)) / Math.log(STEP_CLASS);
      steps[(int) Math.min(place, steps.length - 1)]++;
      stepCount++;
    }
    int ago = AFTER_S - 1;
    if (nowS - ago - lastChangeS >= BEFORE_S && loadChanged(ago)) {
      lastChangeS = nowS - ago;
      measure(lastChangeS);
    }
  }

  /** The answers to the changes that begin, end or lie in some stretches, in order. */
  List<Answer> within(List<Stretch> stretches) {
    List<Answer> found = new ArrayList<>();
    int next = 0;
    for (Answer answer : answers) {
      while (next < stretches.size() && stretches.get(next).endS() + PART_S < answer.timeS) {
        next++;
      }
      if (next < stretches.size() && stretches.get(next).startS() - PART_S <= answer.timeS) {
        found.add(answer);
      }
    }
    return found;
  }

  static int delayS() {
    return AFTER_S;
  }

  private boolean loadChanged(int ago) {
    double now = loads.ago(ago);
    if (Math.abs(now - loads.ago(ago + BEFORE_S / 2)) < load.leastChange() / 2) {
      return false;
    }
    double before = loads.median(ago + 1, BEFORE_S);
    double after = loads.median(ago + 1 - BEFORE_S, BEFORE_S);
    return Math.abs(after - before) >= load.leastChange()
        && Math.max(before, after) >= load.loadedFrom()
        && Math.abs(now - after) < Math.abs(now - before);
  }

  private void measure(double timeS) {
    double before = smoke.mean(AFTER_S + 2, BEFORE_S);
    double[] parts =
        DoubleStream.concat(
                DoubleStream.of(before),
                IntStream.iterate(AFTER_S - PART_S, ago -> ago >= 0, ago -> ago - PART_S)
                    .mapToDouble(ago -> smoke.mean(ago, PART_S)))
            .filter(mean -> !Double.isNaN(mean))
            .toArray();
    if (parts.length < 3) {
      return;
    }
    double highest = Arrays.stream(parts).max().orElseThrow();
    double swing = highest - Arrays.stream(parts).min().orElseThrow();
    double shift = Math.abs(smoke.mean(0, AFTER_S - 4) - before);
    // Noise alone reaches either multiple about once in a thousand changes.
    boolean given =
        swing >= Math.max(LEAST_PCT, 3.7 * noisePct())
            || shift >= Math.max(LEAST_PCT, 1.6 * noisePct());
    if (answers.size() == MOST_KEPT) {
      answers.remove(answers.stream().filter(Answer::given).findFirst().orElse(answers.get(0)));
    }
    answers.add(
        new Answer(timeS, swing, highest - Math.max(parts[0], parts[parts.length - 1]), given));
  }

  /** The standard deviation of a second's mean, which is about the median step. */
  private double noisePct() {
    int place = 0;
    for (long seen = steps[0]; 2 * seen < stepCount; seen += steps[place]) {
      place++;
    }
    return FINEST_STEP_PCT * Math.pow(STEP_CLASS, place + 0.75);
  }
}
