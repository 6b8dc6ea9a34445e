package sootline.procedure;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import sootline.input.Table;

/**
 * A test sheet, checked: the procedure, the engine, and each meter with its checks.
 *
 * @param interrupted why the test was cut off, if it was
 */
public record Sheet(
    String procedure,
    String engineId,
    Optional<LocalDate> date,
    boolean simulated,
    Optional<String> interrupted,
    List<SheetMeter> meters,
    Plan plan,
    Information information) {

  /** Reads every key that the procedure knows. The caller rejects the others. */
  public static Sheet of(Table root, Procedure procedure) {
    Information information = new Information();
    Information.Group test = information.group("Test", root.table("test"));
    Optional<LocalDate> date = test.table().date("date");
    test.text("date", "Date and time");
    test.text("number", "Test number");
    test.text("site", "Site");
    test.text("instrument_operator", "Instrument operator");
    test.text("engine_operator", "Engine operator");
    test.text("notes", "Notes");
    Information.Group engine = information.group("Engine", root.table("engine"));
    String engineId = engine.text("id", "Identification number").orElse("");
    engine.text("model", "Model");
    engine.text("system", "Engine-system combination");
    engine.number("hours", "Hours of operation before warm-up", "h", 0, 1e7);
    List<SheetMeter> meters = SheetMeter.allOf(root, information);
    Plan plan = procedure.plan(root, information);
    for (SheetMeter meter : meters) {
      if (meter.kind() == SheetMeter.Kind.FILTER && !plan.meterRules().steadyState()) {
        throw root.tables("meter")
            .get(meter.number() - 1)
            .error(
                "kind",
                "is \"filter\", which serves only an nte test with nte.steady_state = true; use an"
                    + " opacimeter");
      }
    }
    return new Sheet(
        procedure.name(),
        engineId,
        date,
        test.table().flag("simulated", false),
        test.table().text("interrupted"),
        meters,
        plan,
        information);
  }

  public Needs needs() {
    boolean dynamometer = plan.meterRules().drift() == MeterRules.Drift.AT_MOST_2_WITH_FILTERS;
    return new Needs(dynamometer, dynamometer, plan.standardPathM());
  }

  /** Starts to judge a trace that has these channels. */
  public Analysis begin(List<String> channels) {
    return new Examination(this, new Columns(procedure, List.copyOf(channels)));
  }
}
