package sootline.procedure.nte;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.Measured;
import sootline.procedure.Plan;
import sootline.procedure.Procedure;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.meter.Subject;
import sootline.procedure.rule.Band;
import sootline.smoke.Channels;

/** The not-to-exceed procedure. */
public final class NotToExceed implements Procedure {
  @Override
  public String name() {
    return "nte";
  }

  @Override
  public String title() {
    return "Not-to-exceed smoke test, 40 CFR 86.1372";
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public MeterRules meterRules() {
    Band drift = Band.under(MeterRules.USUAL_DRIFT_PCT);
    return new MeterRules(
        List.of(
            Demand.beforeEachTest(Subject.ZERO).thenDrift(drift),
            Demand.beforeEachTest(Subject.SPAN).thenDrift(drift),
            Demand.beforeEachTest(Subject.FILTER)),
        MeterRules.Setting.IN_SERVICE,
        MeterRules.CertificateLife.DAYS,
        /* minimumRateHz= */ 1,
        MeterRules.Paths.PIPE,
        Optional.empty(),
        "40 CFR 86.1372(a), (e)",
        "40 CFR 86.1372(a)(2), (4)",
        "40 CFR 86.1372(a)(3)");
  }

  @Override
  public List<Measured> channels() {
    return List.of(
        new Measured(Channels.SPEED, "to find the time in the zone"),
        new Measured(Channels.TORQUE, "to find the time in the zone"));
  }

  @Override
  public Optional<String> filterMeterServes() {
    return Optional.of("a steady-state test");
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.of(
            Zone.KEYS,
            NtePlan.KEYS,
            Exclusions.KEYS,
            RegenerationRules.KEYS,
            Region.KEYS,
            Replicates.KEYS,
            Gaps.KEYS,
            FullLoad.KEYS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Plan plan(Entries sheet, List<SheetMeter> meters) {
    return NtePlan.of(sheet);
  }
}
