package sootline.procedure;

import sootline.input.Table;

/**
 * A smoke standard, with the deterioration factor that is added before rounding.
 *
 * @param limit NaN for a value that is shown but not judged
 * @param decimals the places to which the value is reported
 */
public record Limit(
    String name, String label, String unit, double limit, double deterioration, int decimals) {

  /** A limit in whole percent of opacity. */
  public static Limit opacity(String name, String label, double limitPct) {
    return new Limit(name, label, "%", limitPct, 0, 0);
  }

  /** This limit as a sheet's {@code [limits]} and {@code [deterioration]} tables change it. */
  public Limit asSetIn(Table sheet) {
    double own = sheet.table("limits").number(name, 0, 100).orElse(limit);
    double factor = sheet.table("deterioration").number(name, -100, 100).orElse(0);
    return new Limit(name, label, unit, own, Math.max(0, factor), decimals);
  }

  public Limit shownOnly() {
    return new Limit(name, label, unit, Double.NaN, deterioration, decimals);
  }
}
