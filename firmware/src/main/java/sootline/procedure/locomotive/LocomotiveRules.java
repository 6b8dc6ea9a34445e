package sootline.procedure.locomotive;

import java.util.List;
import java.util.Optional;
import sootline.procedure.Measured;
import sootline.procedure.Plan;
import sootline.procedure.Procedure;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.meter.Subject;
import sootline.smoke.Channels;

/**
 * What differs between the two locomotive texts.
 *
 * @param analysis the paragraph on modes and values
 * @param equipment the paragraph on the meter and its checks
 * @param variant the steady-state method that a sheet may choose in place of the usual one
 */
public record LocomotiveRules(
    String name,
    String analysis,
    String equipment,
    MeterRules.CertificateLife certificates,
    Peaks peaks,
    Ordering ordering,
    SteadyMethod variant)
    implements Procedure {
  /** Where the two peaks are sought. */
  public enum Peaks {
    IN_EACH_MODE,
    OVER_THE_TEST
  }

  /** Whether the modes must come in the order of Table 1 of 1033.515. */
  public enum Ordering {
    ANY,
    FIXED
  }

  public static final LocomotiveRules PART_92 =
      new LocomotiveRules(
          "locomotive",
          "40 CFR 92.131",
          "40 CFR part 92, subpart B",
          MeterRules.CertificateLife.MONTHS,
          Peaks.IN_EACH_MODE,
          Ordering.ANY,
          SteadyMethod.CHART);
  public static final LocomotiveRules PART_1033 =
      new LocomotiveRules(
          "locomotive-1033",
          "40 CFR 1033.525",
          "40 CFR 1033.525(a), (b)",
          MeterRules.CertificateLife.DAYS,
          Peaks.OVER_THE_TEST,
          Ordering.FIXED,
          SteadyMethod.RAMPED_MODAL);

  @Override
  public String title() {
    return "Locomotive smoke test, " + analysis;
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public MeterRules meterRules() {
    return new MeterRules(
        List.of(Demand.beforeEachTest(Subject.ZERO), Demand.beforeEachTest(Subject.FILTER)),
        MeterRules.Setting.IN_SERVICE,
        certificates,
        /* minimumRateHz= */ 1,
        MeterRules.Paths.PLUME,
        Optional.empty(),
        equipment,
        equipment,
        equipment);
  }

  @Override
  public List<Measured> channels() {
    return List.of(new Measured(Channels.NOTCH, "to find the modes", /* byHand= */ true));
  }

  @Override
  public List<Key<?>> keys() {
    return LocomotivePlan.keys(this);
  }

  @Override
  public Plan plan(Entries sheet, List<SheetMeter> meters) {
    return LocomotivePlan.of(this, sheet);
  }
}
