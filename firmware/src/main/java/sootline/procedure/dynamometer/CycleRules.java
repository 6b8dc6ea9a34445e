package sootline.procedure.dynamometer;

import java.util.function.UnaryOperator;
import sootline.input.Table;
import sootline.procedure.Information;
import sootline.procedure.MeterRules;
import sootline.procedure.MeterRules.Certificates;
import sootline.procedure.MeterRules.Drift;
import sootline.procedure.Plan;
import sootline.procedure.Procedure;

/**
 * What differs between the three texts of the cycle.
 *
 * @param citation turns a section such as {@code 13(b)(1)} into this text's paragraph
 * @param capsFirstAcceleration speed may at no point of it be over idle + 250 rpm
 * @param mapped speed and power refer to the engine map, not to the rating and preconditioning
 */
public record CycleRules(
    String name,
    String title,
    UnaryOperator<String> citation,
    double minimumRateHz,
    Certificates certificates,
    PathTable paths,
    Smoke smoke,
    boolean consecutive,
    boolean capsFirstAcceleration,
    boolean timesDeceleration,
    boolean mapped)
    implements Procedure {

  /** How readings become values. */
  public enum Smoke {
    /** Half-second readings are converted to the standard path, and the meters are pooled. */
    POOLED_READINGS,
    /** Each sample is converted, and each meter must comply. */
    SAMPLES_OF_EACH_METER
  }

  public static final CycleRules FEDERAL =
      new CycleRules(
          "federal",
          "Federal smoke test, 40 CFR part 86, subpart I",
          section -> "40 CFR 86.884-" + section,
          /* minimumRateHz= */ 2,
          Certificates.MONTHS,
          PathTable.BY_HORSEPOWER,
          Smoke.POOLED_READINGS,
          /* consecutive= */ true,
          /* capsFirstAcceleration= */ false,
          /* timesDeceleration= */ false,
          /* mapped= */ false);

  public static final CycleRules CALIFORNIA =
      new CycleRules(
          "california",
          "California smoke test for off-road compression-ignition engines",
          section -> "California smoke test procedures, section " + section,
          /* minimumRateHz= */ 2,
          Certificates.MONTHS,
          PathTable.BY_HORSEPOWER,
          Smoke.POOLED_READINGS,
          /* consecutive= */ true,
          /* capsFirstAcceleration= */ true,
          /* timesDeceleration= */ false,
          /* mapped= */ false);

  public static final CycleRules NONROAD_1065 =
      new CycleRules(
          "nonroad-1065",
          "Nonroad smoke test, 40 CFR 1065.1125 and 1065.1127",
          section -> "40 CFR 1065.1125, 1065.1127; compare 86.884-" + section,
          /* minimumRateHz= */ 10,
          Certificates.DAYS,
          PathTable.BY_KILOWATTS,
          Smoke.SAMPLES_OF_EACH_METER,
          /* consecutive= */ false,
          /* capsFirstAcceleration= */ false,
          /* timesDeceleration= */ true,
          /* mapped= */ true);

  @Override
  public Plan plan(Table sheet, Information information) {
    return CyclePlan.of(this, sheet, information);
  }

  @Override
  public String template() {
    return CycleTemplate.of(this);
  }

  MeterRules meterRules() {
    return new MeterRules(
        Drift.AT_MOST_2_WITH_FILTERS,
        certificates,
        minimumRateHz,
        /* steadyState= */ false,
        citation.apply("9"),
        citation.apply("11(a)"),
        citation.apply("12(c)"));
  }
}
