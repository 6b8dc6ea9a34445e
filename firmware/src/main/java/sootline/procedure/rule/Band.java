package sootline.procedure.rule;

import sootline.smoke.Decimals;

/** The figures that a rule allows, compared as decimals, and the words for them. */
public record Band(double low, double high, boolean holdsHigh, String words) {
  public static Band between(double low, double high) {
    return new Band(low, high, true, text(low) + " to " + text(high));
  }

  public static Band atMost(double high) {
    return new Band(Double.NEGATIVE_INFINITY, high, true, "at most " + text(high));
  }

  public static Band atLeast(double low) {
    return new Band(low, Double.POSITIVE_INFINITY, true, "at least " + text(low));
  }

  public static Band under(double high) {
    return new Band(Double.NEGATIVE_INFINITY, high, false, "less than " + text(high));
  }

  public static Band within(double tolerance) {
    return new Band(-tolerance, tolerance, true, "±" + text(tolerance));
  }

  /** A condition that is met or not, and has no figure. */
  public static Band described(String words) {
    return new Band(Double.NaN, Double.NaN, true, words);
  }

  public boolean holds(double value) {
    return Decimals.atLeast(value, low)
        && (holdsHigh ? Decimals.atMost(value, high) : Decimals.under(value, high));
  }

  /** How far outside a figure is; below 0 for one inside. */
  double distance(double value) {
    return Math.max(low - value, value - high);
  }

  /** A figure outside the band, with as many decimals as it takes to show that. */
  String showOutside(double value) {
    int decimals = 1;
    while (decimals < 6 && holds(Decimals.round(value, decimals))) {
      decimals++;
    }
    return Decimals.text(value, decimals);
  }

  private static String text(double bound) {
    return Decimals.text(bound, 3);
  }
}
