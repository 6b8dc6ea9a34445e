package sootline.procedure.locomotive;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.input.Table;
import sootline.procedure.Columns;
import sootline.procedure.Fold;
import sootline.procedure.Information;
import sootline.procedure.Limit;
import sootline.procedure.MeterRules;
import sootline.procedure.Plan;
import sootline.procedure.Rule;
import sootline.procedure.SheetMeter;

/** A locomotive sheet. */
record LocomotivePlan(
    LocomotiveRules rules, Throttle throttle, SteadyMethod method, List<Limit> limits)
    implements Plan {

  static final double STANDARD_PATH_M = 1;
  private static final Pattern TIER = Pattern.compile("(?i)(?:tier ?)?([0-4])(?:\\+|\\.0)?");

  static LocomotivePlan of(LocomotiveRules rules, Table sheet, Information information) {
    Information.Group engine = information.group("Engine", sheet.table("engine"));
    Information.Group test = information.group("Test", sheet.table("locomotive"));
    engine.number("rated_power_hp", "Rated power", "hp", 1, 1e5);
    boolean variant = test.flag(rules.variant().key, rules.variant().label);
    List<Limit> standards =
        List.of(
            Figure.PEAK_3S.limit(50),
            Figure.PEAK_30S.limit(40),
            Figure.STEADY_STATE.limit(steadyStateLimit(sheet, engine)));
    return new LocomotivePlan(
        rules,
        Throttle.of(engine),
        variant ? rules.variant() : SteadyMethod.DIGITAL,
        standards.stream().map(limit -> limit.asSetIn(sheet)).toList());
  }

  private static double steadyStateLimit(Table sheet, Information.Group engine) {
    String cure = "give 0 to 4, which sets the steady-state limit";
    String tier = engine.text("tier", "Tier").orElse("").strip();
    if (tier.isEmpty()) {
      return sheet
          .table("limits")
          .number(Figure.STEADY_STATE.word(), 0, 100)
          .orElseThrow(() -> engine.table().missing("tier", cure));
    }
    Matcher number = TIER.matcher(tier);
    if (!number.matches()) {
      throw engine.table().error("tier", "is " + tier + "; " + cure);
    }
    return switch (number.group(1)) {
      case "0" -> 30;
      case "1" -> 25;
      default -> 20;
    };
  }

  @Override
  public MeterRules meterRules() {
    return rules.meterRules();
  }

  @Override
  public double standardPathM() {
    return STANDARD_PATH_M;
  }

  @Override
  public Fold begin(List<SheetMeter> meters, Columns columns) {
    return new LocomotiveFold(this, meters, columns);
  }

  Limit limit(Figure figure) {
    return limits.stream()
        .filter(each -> each.name().equals(figure.word()))
        .findAny()
        .orElseThrow();
  }

  Rule sequence() {
    return Rule.that("mode.sequence", "Modes", "each one present", rules.analysis());
  }

  Rule duration() {
    return Rule.atLeast(
        "mode.duration", "Mode duration", method.shortestModeS, "s", rules.analysis());
  }

  /** One reading may be lost at 1 Hz, but no gap may hide a 3-second peak. */
  Rule gap() {
    return Rule.atMost("trace.gap", "Longest gap between readings", 2.5, "s", "Sootline");
  }
}
