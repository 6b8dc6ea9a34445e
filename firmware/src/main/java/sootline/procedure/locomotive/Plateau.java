package sootline.procedure.locomotive;

import java.util.ArrayDeque;
import sootline.smoke.Intervals;

/** The highest level that the readings hold for 5 s: a chart, read past its short peaks. */
final class Plateau {
  private static final double HELD_S = 5;

  private record Reading(double timeS, double opacityPct) {}

  private final double fromS;

  /** The last 5 s of readings that no later one undercuts, so the first is the lowest. */
  private final ArrayDeque<Reading> rising = new ArrayDeque<>();

  private Level best = Level.NONE;

  Plateau(double fromS) {
    this.fromS = fromS;
  }

  void add(double timeS, double opacityPct, double periodS) {
    reach(timeS, periodS);
    while (!rising.isEmpty() && rising.getLast().opacityPct >= opacityPct) {
      rising.removeLast();
    }
    rising.add(new Reading(timeS, opacityPct));
  }

  /** Takes the 5 s that end at this time. */
  void reach(double timeS, double periodS) {
    double slackS = Intervals.slackS(periodS);
    double startS = timeS - HELD_S;
    while (!rising.isEmpty() && rising.getFirst().timeS + slackS < startS) {
      rising.removeFirst();
    }
    if (startS + slackS >= fromS
        && !rising.isEmpty()
        && best.isBelow(rising.getFirst().opacityPct)) {
      best = new Level(startS, timeS, rising.getFirst().opacityPct);
    }
  }

  Level level() {
    return best;
  }
}
