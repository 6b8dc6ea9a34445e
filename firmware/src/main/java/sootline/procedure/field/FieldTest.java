package sootline.procedure.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.Lane;
import sootline.procedure.Measured;
import sootline.procedure.Plan;
import sootline.procedure.Procedure;
import sootline.procedure.Sheet;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.MeterKeys;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.meter.Subject;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Rule;

/** What the snap and free-acceleration procedures share: their meter rules, keys and plan. */
public abstract sealed class FieldTest implements Procedure permits SnapTest, FreeAccelerationTest {
  static final Key<Double> RESPONSE =
      Key.figure(Group.METER, "response", "Meter's own response", Measure.SECONDS, 0, 60)
          .byDefault(0.0)
          .help("from 10 to 90 % of a step; with 0, the readings count as unfiltered");

  private static final double RATE_HZ = 20;

  /** The keys that describe an engine to this procedure. */
  abstract List<Key<?>> engineKeys();

  /** The keys that a shop sets once, such as whose rule it tests to. */
  abstract List<Key<?>> settings();

  /** Those of one test, and those that set the limit. */
  abstract List<Key<?>> otherKeys();

  abstract Method method(Entries sheet);

  @Override
  public final MeterRules meterRules() {
    return new MeterRules(
        List.of(
            Demand.beforeEachTest(Subject.ZERO).thenDrift(Band.atMost(MeterRules.USUAL_DRIFT_PCT)),
            Demand.lasting(Subject.SPAN),
            Demand.lasting(Subject.FILTER)),
        MeterRules.Setting.FIELD,
        MeterRules.CertificateLife.MONTHS,
        RATE_HZ,
        MeterRules.Paths.PIPE,
        Optional.empty(),
        Rule.OURS,
        Rule.OURS,
        Rule.OURS);
  }

  @Override
  public final List<Measured> channels() {
    return List.of();
  }

  @Override
  public final List<Key<?>> keys() {
    return join(
        Vehicle.OWN_KEYS,
        engineKeys(),
        settings(),
        List.of(Vehicle.BROADCAST_VIN, Vehicle.OIL, Vehicle.INSPECTOR_NUMBER, RESPONSE),
        List.of(Pedal.GOVERNED, Cues.STARTS),
        Signs.KEYS,
        Vehicle.SHOP_KEYS,
        otherKeys());
  }

  @Override
  public final Optional<Lane> lane() {
    return Optional.of(
        new Lane(
            List.of(Vehicle.PLATE, Vehicle.VIN),
            Vehicle.VIN,
            join(
                Vehicle.OWN_KEYS,
                engineKeys(),
                List.of(Pedal.GOVERNED, Sheet.ENGINE_ID, Sheet.ENGINE_MODEL, MeterKeys.PATH)),
            join(
                Vehicle.SHOP_KEYS,
                settings(),
                List.of(Sheet.SITE, MeterKeys.MODEL, MeterKeys.SERIAL, RESPONSE)),
            List.of(Vehicle.INSPECTOR_NUMBER)));
  }

  @Override
  public final Plan plan(Entries sheet, List<SheetMeter> meters) {
    return new FieldPlan(sheet, method(sheet), meterRules(), Cues.of(sheet));
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  private static List<Key<?>> join(List<Key<?>>... lists) {
    return Stream.of(lists).flatMap(List::stream).toList();
  }
}
