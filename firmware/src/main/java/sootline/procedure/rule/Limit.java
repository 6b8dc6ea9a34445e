package sootline.procedure.rule;

import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Decimals;

/**
 * A smoke standard, with the deterioration factor that is added before rounding.
 *
 * @param limit NaN for a value that is shown but not judged
 * @param ruleLimit the rule's own, which differs where the sheet set the limit; NaN if unknown
 * @param decimals the places to which the value is reported
 * @param roundsDown whether the rule fails only a value that is a whole last place over
 */
public record Limit(
    String name,
    String label,
    String unit,
    double limit,
    double ruleLimit,
    double deterioration,
    int decimals,
    boolean roundsDown) {
  public static final String TABLE = "limits";

  /** The unit of a light absorption coefficient. */
  public static final String PER_M = "1/m";

  private static final Group LIMITS =
      Group.SHEET
          .table(TABLE, "", "Limits")
          .helped("A limit of your own is marked as such beside the verdict");
  private static final Group DETERIORATION =
      Group.SHEET
          .table("deterioration", "", "Deterioration factors")
          .helped("Added before rounding");

  public static Limit of(String name, String label, String unit, double limit, int decimals) {
    return new Limit(name, label, unit, limit, limit, 0, decimals, false);
  }

  /** A limit in whole percent of opacity. */
  public static Limit opacity(String name, String label, double limitPct) {
    return of(name, label, "%", limitPct, 0);
  }

  /** The keys by which a sheet changes these limits. */
  public static List<Key<?>> keysOf(List<Limit> limits) {
    return limits.stream()
        .<Key<?>>flatMap(each -> Stream.of(each.limitKey(), each.factorKey()))
        .toList();
  }

  public Key<Double> limitKey() {
    return Key.figure(LIMITS, name, label, Measure.unwritten(unit), 0, 100).byDefault(limit);
  }

  private Key<Double> factorKey() {
    return Key.figure(DETERIORATION, name, label, Measure.unwritten(unit), -100, 100)
        .byDefault(0.0);
  }

  public Limit asSetIn(Entries sheet) {
    return new Limit(
        name,
        label,
        unit,
        sheet.get(limitKey()),
        ruleLimit,
        Math.max(0, sheet.get(factorKey())),
        decimals,
        roundsDown);
  }

  public Limit shownOnly() {
    return new Limit(
        name, label, unit, Double.NaN, Double.NaN, deterioration, decimals, roundsDown);
  }

  /** A sheet that only repeats the rule's limit sets none of its own. */
  public boolean fromSheet() {
    return Double.compare(limit, ruleLimit) != 0;
  }

  public Value at(double value) {
    return new Value(this, value, List.of());
  }

  /** The same standard, with the figure that the rule gives one engine. */
  public Limit ruled(double figure, boolean down) {
    return new Limit(name, label, unit, figure, figure, deterioration, decimals, down);
  }

  /** A value with its unit, to one place or to those that are reported. */
  public String amount(double value) {
    return Decimals.text(value, unit.equals(PER_M) ? decimals : 1) + " " + unit;
  }
}
