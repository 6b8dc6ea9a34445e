package sootline.procedure.locomotive;

import java.util.List;
import java.util.Optional;
import sootline.input.Table;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.smoke.Block;
import sootline.smoke.Decimals;

/**
 * The stretches in which the trace has a notch that was pressed by mistake. The trace keeps the
 * press; the notch before it is judged to go on, with all the smoke of that time.
 */
public final class UndonePresses {
  /** A third of a mode, so that none of a notch's steady state can be taken back. */
  public static final double LONGEST_S = LocomotivePlan.MODE_S / 3;

  public static final int MOST = 100;

  /** The smoke just before a press counts too: a cleaner notch must not dilute a smoky one. */
  private static final double LEAD_S = 10;

  public static final Rule HARMLESS =
      Rule.that("mode.undone", "Notch presses that were undone", "hide no smoke", Rule.OURS);
  public static final Key<List<double[]>> STRETCHES =
      Key.<List<double[]>>of(
              LocomotivePlan.GROUP,
              "undone",
              "Notch presses that were undone",
              Measure.SECONDS,
              List.of(),
              (table, key, unused) -> stretches(table, key))
          .example("[[412, 419.5]]")
          .help("from and to, where the trace has a notch that was never set")
          .filledBy(Key.Filler.EITHER)
          .ofTheDay();

  private final LocomotivePlan plan;
  private final List<SheetMeter> meters;
  private final int[] meterColumns;
  private final int notchColumn;
  private List<Peak> peaks = List.of();
  private Optional<Value> worst = Optional.empty();
  private double heldCode = Double.NaN;

  UndonePresses(LocomotivePlan plan, List<SheetMeter> meters, int[] meterColumns, int notchColumn) {
    this.plan = plan;
    this.meters = meters;
    this.meterColumns = meterColumns;
    this.notchColumn = notchColumn;
  }

  private static List<double[]> stretches(Table table, String key) {
    List<double[]> all = table.pairs(key);
    if (all.size() > MOST
        || all.stream()
            .anyMatch(one -> one[1] < one[0] || Decimals.over(one[1] - one[0], LONGEST_S))) {
      throw table.error(
          key,
          "must give at most %d stretches, from and to, each of at most %s s"
              .formatted(MOST, Decimals.text(LONGEST_S, 0)));
    }
    return all;
  }

  /** Rewrites the notch column in place, so that the meters' witnesses see the same load. */
  void correct(Block rows, double periodS) {
    double[] codes = rows.column(notchColumn);
    for (int row = 0; row < rows.size() && !plan.undone().isEmpty(); row++) {
      if (isUndone(rows.times()[row], 0)) {
        codes[row] = heldCode;
      } else {
        heldCode = Double.isNaN(codes[row]) ? heldCode : codes[row];
      }
      if (isUndone(rows.times()[row], LEAD_S)) {
        weigh(rows, row, periodS);
      } else {
        peaks = List.of();
      }
    }
  }

  private boolean isUndone(double timeS, double leadS) {
    return plan.undone().stream()
        .anyMatch(one -> Decimals.atLeast(timeS, one[0] - leadS) && Decimals.atMost(timeS, one[1]));
  }

  private void weigh(Block rows, int row, double periodS) {
    if (peaks.isEmpty()) {
      peaks = meters.stream().map(meter -> Peak.anyThreeSeconds()).toList();
    }
    for (int meter = 0; meter < meterColumns.length; meter++) {
      double opacityPct = rows.column(meterColumns[meter])[row];
      Peak peak = peaks.get(meter);
      if (!Double.isNaN(opacityPct)) {
        peak.add(rows.times()[row], opacityPct, periodS);
      }
      if (peak.level().known()) {
        Value smoke =
            plan.valueOf(new Window(Figure.STEADY_STATE, meters.get(meter), peak.level()));
        worst = Optional.of(worst.map(smoke::worse).orElse(smoke));
      }
    }
  }

  /** Smoke over the lowest limit may belong to a notch that was really run. */
  Optional<Doubt> doubt() {
    return worst
        .filter(Value::overLimit)
        .map(
            smoke ->
                Doubt.of(
                    HARMLESS,
                    "the smoke reached %s %% around a notch press that was undone, so that notch may really have been run"
                        .formatted(Decimals.text(smoke.value(), 1))));
  }

  List<String> warnings() {
    return plan.undone().stream()
        .map(
            one ->
                "the notch press at %s s was undone at %s s, and that time counts to the notch before it"
                    .formatted(Decimals.text(one[0], 0), Decimals.text(one[1], 0)))
        .toList();
  }
}
