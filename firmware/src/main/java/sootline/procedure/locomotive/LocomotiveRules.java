package sootline.procedure.locomotive;

import sootline.input.Table;
import sootline.procedure.Information;
import sootline.procedure.MeterRules;
import sootline.procedure.MeterRules.Certificates;
import sootline.procedure.MeterRules.Drift;
import sootline.procedure.Plan;
import sootline.procedure.Procedure;

/**
 * What differs between the two locomotive texts.
 *
 * @param analysis the paragraph on modes and values
 * @param equipment the paragraph on the meter and its checks
 * @param variant the steady-state method that a sheet may choose in place of the usual one
 */
public record LocomotiveRules(
    String name,
    String title,
    String analysis,
    String equipment,
    Certificates certificates,
    Peaks peaks,
    SteadyMethod variant)
    implements Procedure {

  /** Where the two peaks are sought. */
  public enum Peaks {
    IN_EACH_MODE,
    OVER_THE_TEST
  }

  public static final LocomotiveRules PART_92 =
      new LocomotiveRules(
          "locomotive",
          "Locomotive smoke test, 40 CFR 92.131",
          "40 CFR 92.131",
          "40 CFR part 92, subpart B",
          Certificates.MONTHS,
          Peaks.IN_EACH_MODE,
          SteadyMethod.CHART);

  public static final LocomotiveRules PART_1033 =
      new LocomotiveRules(
          "locomotive-1033",
          "Locomotive smoke test, 40 CFR 1033.525",
          "40 CFR 1033.525",
          "40 CFR 1033.525, 1065.1125",
          Certificates.DAYS,
          Peaks.OVER_THE_TEST,
          SteadyMethod.RAMPED_MODAL);

  @Override
  public Plan plan(Table sheet, Information information) {
    return LocomotivePlan.of(this, sheet, information);
  }

  @Override
  public String template() {
    return LocomotiveTemplate.of(this);
  }

  MeterRules meterRules() {
    return new MeterRules(
        Drift.RECORDED,
        certificates,
        /* minimumRateHz= */ 1,
        /* steadyState= */ false,
        equipment,
        equipment,
        equipment);
  }
}
