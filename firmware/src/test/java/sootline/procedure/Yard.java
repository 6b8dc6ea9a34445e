package sootline.procedure;

/** Accelerations in neutral, from 650 to 2250 rpm. */
public final class Yard {
  /** The first acceleration begins at 12 s, and one follows every 20 s. */
  public static final double FIRST_S = 12;

  public static final double EVERY_S = 20;

  private Yard() {}

  /** One acceleration for each peak, in percent at the meter. */
  public static Rows accelerations(double rateHz, double... peaksPct) {
    Rows rows = new Rows(rateHz, "opacity", "speed").hold(FIRST_S, 1, 650);
    for (double peakPct : peaksPct) {
      rows.add(1.2, at -> new double[] {puff(at, peakPct), 650 + 1600 * at / 1.2});
      rows.add(2.4, at -> new double[] {puff(1.2 + at, peakPct), 2250});
      rows.add(2.4, at -> new double[] {1, 2250 - 1600 * at / 2.4});
      rows.hold(EVERY_S - 6, 1, 650);
    }
    return rows;
  }

  private static double puff(double atS, double peakPct) {
    return 1 + (peakPct - 1) * atS / 0.6 * Math.exp(1 - atS / 0.6);
  }
}
