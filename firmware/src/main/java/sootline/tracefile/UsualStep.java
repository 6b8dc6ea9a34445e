package sootline.tracefile;

import sootline.stack.Slots;

/** The commonest time between a file's rows so far, which neither a gap nor an extra row moves. */
final class UsualStep {
  /** Stands for any step longer than a period. */
  private static final int LONG_S = Slots.PERIOD_S + 1;

  private final long[] counts = new long[LONG_S + 1];
  private int usualS = LONG_S;

  /** Of two steps that are as common, the shorter stands, so that a gap stays a gap. */
  void add(double stepS) {
    if (stepS > 0) {
      int wholeS = (int) Math.min(LONG_S, Math.rint(stepS));
      long lead = ++counts[wholeS] - counts[usualS];
      usualS = lead > 0 || (lead == 0 && wholeS < usualS) ? wholeS : usualS;
    }
  }

  int seconds() {
    return usualS;
  }
}
