package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import sootline.input.Table;
import sootline.procedure.Columns;
import sootline.procedure.Criterion;
import sootline.procedure.Fold;
import sootline.procedure.Information;
import sootline.procedure.Limit;
import sootline.procedure.MeterRules;
import sootline.procedure.Plan;
import sootline.procedure.SheetMeter;

/**
 * A dynamometer sheet.
 *
 * @param limits of A, B and C, in that order
 * @param preconditioningS as the sheet gives it, else NaN
 * @param cell the criteria that the sheet alone settles
 */
record CyclePlan(
    CycleRules rules,
    Engine engine,
    Dynamometer dynamometer,
    List<Limit> limits,
    double preconditioningS,
    List<Criterion> cell)
    implements Plan {

  private static final List<Limit> STANDARDS =
      List.of(
          Limit.opacity("acceleration", "Acceleration (A)", 20),
          Limit.opacity("lugging", "Lugging (B)", 15),
          Limit.opacity("peak", "Peak (C)", 50));

  static CyclePlan of(CycleRules rules, Table sheet, Information information) {
    Engine engine = Engine.of(rules, information.group("Engine", sheet.table("engine")));
    Information.Group warmUp = information.group("Warm-up", sheet.table("warm_up"));
    List<Criterion> cell = new ArrayList<>();
    cell.addAll(Conditions.judgeAir(information.group("Conditions", sheet.table("conditions"))));
    cell.addAll(Conditions.judgeWarmUp(warmUp));
    cell.addAll(Equipment.judge(sheet, information, rules.paths().pathM(engine.ratedKw())));
    return new CyclePlan(
        rules,
        engine,
        Dynamometer.of(information.group("Dynamometer", sheet.table("dynamometer"))),
        STANDARDS.stream().map(limit -> limit.asSetIn(sheet)).toList(),
        60 * warmUp.number("preconditioning_min", "Preconditioning", "min", 0, 1e4),
        List.copyOf(cell));
  }

  @Override
  public MeterRules meterRules() {
    return rules.meterRules();
  }

  @Override
  public double standardPathM() {
    return rules.paths().pathM(engine.ratedKw());
  }

  @Override
  public Fold begin(List<SheetMeter> meters, Columns columns) {
    return new CycleFold(this, meters, columns);
  }

  boolean timesDeceleration() {
    return rules.timesDeceleration() || dynamometer.motoring();
  }

  /** The criteria with their sections turned into paragraphs of this procedure's text. */
  List<Criterion> cited(List<Criterion> criteria) {
    return criteria.stream()
        .map(each -> each.citing(rules.citation().apply(each.rule().paragraph())))
        .toList();
  }
}
