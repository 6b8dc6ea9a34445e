package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.Columns;
import sootline.procedure.Fold;
import sootline.procedure.Plan;
import sootline.procedure.dynamometer.cell.Conditions;
import sootline.procedure.dynamometer.cell.CycleText;
import sootline.procedure.dynamometer.cell.Dynamometer;
import sootline.procedure.dynamometer.cell.Engine;
import sootline.procedure.dynamometer.cell.Equipment;
import sootline.procedure.key.Entries;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Limit;
import sootline.procedure.witness.Load;
import sootline.smoke.Channels;

/**
 * A dynamometer sheet.
 *
 * @param limits of A, B and C, in that order
 * @param preconditioningS as the sheet gives it, else NaN
 * @param cell the criteria that the sheet alone settles
 */
record CyclePlan(
    CycleText text,
    Engine engine,
    Dynamometer dynamometer,
    List<Limit> limits,
    double preconditioningS,
    List<Criterion> cell)
    implements Plan {
  static final List<Limit> STANDARDS =
      List.of(
          Limit.opacity("acceleration", "Acceleration (A)", 20),
          Limit.opacity("lugging", "Lugging (B)", 15),
          Limit.opacity("peak", "Peak (C)", 50));

  static CyclePlan of(CycleText text, Entries sheet, List<SheetMeter> meters) {
    Engine engine = Engine.of(text, sheet);
    List<Criterion> cell = new ArrayList<>(Conditions.judge(text, sheet));
    cell.addAll(Equipment.judge(text, sheet, meters, text.paths().pathM(engine.ratedKw())));
    return new CyclePlan(
        text,
        engine,
        Dynamometer.of(sheet),
        STANDARDS.stream().map(limit -> limit.asSetIn(sheet)).toList(),
        60 * sheet.get(Conditions.PRECONDITIONING),
        List.copyOf(cell));
  }

  @Override
  public double standardPathM() {
    return text.paths().pathM(engine.ratedKw());
  }

  @Override
  public Load load() {
    return new Load(
        Channels.THROTTLE,
        (dynamometer.openPct() + dynamometer.closedPct()) / 2,
        (dynamometer.openPct() - dynamometer.closedPct()) / 2);
  }

  @Override
  public Fold begin(List<SheetMeter> meters, Columns columns) {
    return new CycleFold(this, meters, columns);
  }

  @Override
  public List<String> cautions(Columns columns) {
    List<String> cautions = new ArrayList<>();
    cell.stream().filter(Criterion::unmet).map(Criterion::message).forEach(cautions::add);
    if (columns.find(Channels.TORQUE) == Columns.ABSENT) {
      cautions.add("no source gives torque, so the power in the hold cannot be judged");
    }
    return cautions;
  }

  /** Whether the text is 1065.1127. Each place that asks gives the paragraph that differs. */
  boolean part1065() {
    return text == CycleText.PART_1065;
  }

  /** 7(a)(2)(iii) and (v) time the deceleration and limit torque in speed mode; 1065 always. */
  boolean guardsMotoring() {
    return part1065() || dynamometer.motoring();
  }

  /** The criteria with their sections turned into paragraphs of this procedure's text. */
  List<Criterion> cited(List<Criterion> criteria) {
    return criteria.stream().map(each -> each.citing(text.cite(each.rule().paragraph()))).toList();
  }
}
