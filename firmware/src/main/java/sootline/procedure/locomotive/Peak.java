package sootline.procedure.locomotive;

import java.util.ArrayDeque;
import sootline.smoke.Intervals;
import sootline.smoke.Recent;

/** The highest mean over a window that slides along one meter's readings. */
final class Peak {
  /** The readings at which a window may start. */
  private static final class Step {
    final double startS;
    double sum;
    int count;

    Step(double startS) {
      this.startS = startS;
    }
  }

  private final double widthS;
  private final double gridFromS;
  private final boolean holdsHighest;
  private final ArrayDeque<Step> window = new ArrayDeque<>();
  private double sum;
  private long count;
  private double highestPct = Double.NEGATIVE_INFINITY;
  private double highestS;
  private Level best = Level.NONE;

  private Peak(double widthS, double gridFromS, boolean holdsHighest) {
    this.widthS = widthS;
    this.gridFromS = gridFromS;
    this.holdsHighest = holdsHighest;
  }

  /** 92.131(b)(1): the highest 3 s mean that holds the highest reading, or one equal to it. */
  static Peak threeSeconds() {
    return new Peak(3, Double.NaN, /* holdsHighest= */ true);
  }

  /** The highest 3 s mean, wherever the highest reading lies. */
  static Peak anyThreeSeconds() {
    return new Peak(3, Double.NaN, /* holdsHighest= */ false);
  }

  /** 92.131(b)(2): a window starts at every reading. */
  static Peak thirtySeconds() {
    return new Peak(30, Double.NaN, /* holdsHighest= */ false);
  }

  /** 1033.525: the windows are a second apart. */
  static Peak thirtySecondsEachSecondFrom(double startS) {
    return new Peak(30, startS, /* holdsHighest= */ false);
  }

  void add(double timeS, double opacityPct, double periodS) {
    double stepS = reach(timeS, periodS);
    if (window.isEmpty() || stepS - window.getLast().startS >= Recent.SAME_INSTANT_S) {
      window.add(new Step(stepS));
    }
    Step step = window.getLast();
    step.sum += opacityPct;
    step.count++;
    sum += opacityPct;
    count++;
    if (holdsHighest && opacityPct >= highestPct) {
      best = opacityPct > highestPct ? Level.NONE : best;
      highestPct = opacityPct;
      highestS = step.startS;
    }
  }

  /** The peak of the readings so far. Only whole windows count. */
  Level level() {
    return best;
  }

  /** Takes the windows that are whole at the boundary after the last reading. */
  void close(double endS, double periodS) {
    reach(endS, periodS);
  }

  /** Takes each window that ends by this time, and returns the time's step. */
  private double reach(double timeS, double periodS) {
    boolean gridded = !Double.isNaN(gridFromS);
    double stepS = gridded ? gridFromS + Intervals.index(timeS - gridFromS, 1, periodS) : timeS;
    double slackS = Intervals.slackS(periodS);
    while (!window.isEmpty() && stepS - window.getFirst().startS + slackS >= widthS) {
      Step first = window.removeFirst();
      double mean = sum / count;
      if ((!holdsHighest || highestS >= first.startS) && best.isBelow(mean)) {
        best = new Level(first.startS, first.startS + widthS, mean);
      }
      count -= first.count;
      sum = count == 0 ? 0 : sum - first.sum;
    }
    return stepS;
  }
}
