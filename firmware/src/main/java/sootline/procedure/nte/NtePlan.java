package sootline.procedure.nte;

import java.util.List;
import sootline.input.Table;
import sootline.procedure.Columns;
import sootline.procedure.Fold;
import sootline.procedure.Information;
import sootline.procedure.Limit;
import sootline.procedure.MeterRules;
import sootline.procedure.MeterRules.Certificates;
import sootline.procedure.MeterRules.Drift;
import sootline.procedure.Plan;
import sootline.procedure.SheetMeter;
import sootline.smoke.Units;

/**
 * A not-to-exceed sheet, with the limits of 86.007-11(b)(1)(iv).
 *
 * @param steadyTest whether the sheet marks the test as steady-state
 */
record NtePlan(
    Zone zone,
    boolean steadyTest,
    Exclusions exclusions,
    RegenerationRules regeneration,
    Replicates replicates,
    Limit transientLimit,
    Limit steadyLimit,
    Limit fsnLimit)
    implements Plan {

  /** 86.1372(a)(1). */
  static final double STANDARD_PATH_M = 5 * Units.M_PER_INCH;

  static NtePlan of(Table sheet, Information information) {
    Information.Group engine = information.group("Engine", sheet.table("engine"));
    Information.Group test = information.group("Test", sheet.table("nte"));
    engine.number("rated_power_hp", "Rated power", "hp", 0.1, 1e5);
    boolean steadyTest = test.flag("steady_state", "Steady-state test");
    Limit steady = Limit.opacity("steady_state", "Steady state (10 s)", 4).asSetIn(sheet);
    return new NtePlan(
        Zone.of(sheet, information),
        steadyTest,
        Exclusions.of(engine, test.table()),
        RegenerationRules.of(information.group("Regeneration", test.table().table("regeneration"))),
        Replicates.of(sheet),
        Limit.opacity("transient", "Transient (30 s)", 4).asSetIn(sheet),
        steadyTest ? steady : steady.shownOnly(),
        new Limit("fsn", "Filter smoke number", "FSN", 1, 0, 1).asSetIn(sheet));
  }

  @Override
  public MeterRules meterRules() {
    return new MeterRules(
        Drift.UNDER_2,
        Certificates.DAYS,
        /* minimumRateHz= */ 1,
        steadyTest,
        "40 CFR 86.1372(a), (e)",
        "40 CFR 86.1372(a)(2), (4)",
        "40 CFR 86.1372(a)(3)");
  }

  @Override
  public double standardPathM() {
    return STANDARD_PATH_M;
  }

  @Override
  public Fold begin(List<SheetMeter> meters, Columns columns) {
    return new NteFold(this, meters, columns);
  }
}
