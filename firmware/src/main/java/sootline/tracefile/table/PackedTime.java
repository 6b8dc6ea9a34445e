package sootline.tracefile.table;

import sootline.tracefile.cells.Cells;

/** A time of day written as the number HHMMSS.fff. */
final class PackedTime implements Timeline {
  private static final double DAY_S = 86_400;
  private static final double LONGEST_STEP_S = 2;

  private final Timeline numbers;
  private double lastS = Double.NaN;
  private double daysS;

  PackedTime(Timeline numbers) {
    this.numbers = numbers;
  }

  static boolean fits(double number) {
    return number >= 0 && number < 240_000 && number % 100 < 60 && number % 10_000 < 6000;
  }

  static boolean turnsTheMinute(double last, double next) {
    double stepS = (unpacked(next) - unpacked(last) + DAY_S) % DAY_S;
    return stepS <= LONGEST_STEP_S;
  }

  @Override
  public double seconds(Cells row) {
    double number = numbers.seconds(row);
    if (!fits(number)) {
      return Double.NaN;
    }
    double seconds = unpacked(number);
    daysS += lastS - seconds > DAY_S / 2 ? DAY_S : 0;
    lastS = seconds;
    return seconds + daysS;
  }

  private static double unpacked(double number) {
    double seconds =
        Math.floor(number / 10_000) * 3600 + Math.floor(number / 100) % 100 * 60 + number % 100;
    return Math.rint(seconds * 1e6) / 1e6;
  }
}
