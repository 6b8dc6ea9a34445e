package sootline.session;

import java.util.List;
import java.util.function.Consumer;
import sootline.procedure.Columns;
import sootline.procedure.Findings;
import sootline.procedure.Fold;
import sootline.procedure.Grounds;
import sootline.procedure.Measured;
import sootline.procedure.Plan;
import sootline.procedure.Procedure;
import sootline.procedure.Progress;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.witness.Load;
import sootline.smoke.Block;

/**
 * The not-to-exceed procedure with other meter rules, or with a slip in its code.
 *
 * @param entering hears the name of each method that is called, and may throw
 */
record Variant(String name, MeterRules meterRules, Consumer<String> entering) implements Procedure {
  private static final Procedure NTE = Procedures.named("nte").orElseThrow();

  static Variant demanding(String name, Demand... demands) {
    MeterRules usual = NTE.meterRules();
    return new Variant(
        name,
        new MeterRules(
            List.of(demands),
            usual.setting(),
            usual.certificates(),
            usual.minimumRateHz(),
            usual.paths(),
            usual.warmUp(),
            usual.equipment(),
            usual.before(),
            usual.after()),
        method -> {});
  }

  static Variant watchedBy(Consumer<String> entering) {
    return new Variant(NTE.name(), NTE.meterRules(), entering);
  }

  @Override
  public String title() {
    return NTE.title();
  }

  @Override
  public List<Measured> channels() {
    return NTE.channels();
  }

  @Override
  public int revision() {
    return NTE.revision();
  }

  @Override
  public List<Key<?>> keys() {
    return NTE.keys();
  }

  @Override
  public Plan plan(Entries sheet, List<SheetMeter> meters) {
    entering.accept("plan");
    Plan plan = NTE.plan(sheet, meters);
    return new Plan() {
      @Override
      public double standardPathM() {
        return plan.standardPathM();
      }

      @Override
      public Load load() {
        return plan.load();
      }

      @Override
      public Fold begin(List<SheetMeter> sheetMeters, Columns columns) {
        return new Watched(plan.begin(sheetMeters, columns), entering);
      }
    };
  }

  private record Watched(Fold fold, Consumer<String> entering) implements Fold {
    @Override
    public void accept(Block rows, double periodS) {
      entering.accept("accept");
      fold.accept(rows, periodS);
    }

    @Override
    public Progress progress() {
      entering.accept("progress");
      return fold.progress();
    }

    @Override
    public Grounds grounds() {
      entering.accept("grounds");
      return fold.grounds();
    }

    @Override
    public Findings finish() {
      entering.accept("finish");
      return fold.finish();
    }
  }
}
