package sootline.procedure.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.procedure.Columns;
import sootline.procedure.Fold;
import sootline.procedure.Plan;
import sootline.procedure.Present;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Limit;
import sootline.procedure.witness.Load;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;

/** A snap or free-acceleration test with the figures of one sheet. */
record FieldPlan(Entries sheet, Method method, MeterRules rules, List<Double> cuesS)
    implements Plan {
  @Override
  public double standardPathM() {
    return method.standardPathM();
  }

  @Override
  public Load load() {
    return Load.BURSTS;
  }

  @Override
  public String subject() {
    return new Vehicle(sheet).name();
  }

  @Override
  public Optional<String> limitInWords() {
    Limit limit = method.limit();
    return Optional.of(
        "%s %s, from %s".formatted(Decimals.text(limit.limit(), 3), limit.unit(), limitSource()));
  }

  String limitSource() {
    return method.limit().fromSheet() ? "the sheet" : method.source();
  }

  @Override
  public List<String> warnings() {
    return warnings(sheet.get(Vehicle.OIL));
  }

  List<String> warnings(double oilC) {
    return Stream.concat(new Vehicle(sheet).warnings().stream(), method.warnings(oilC).stream())
        .toList();
  }

  @Override
  public Map<Key<?>, Object> filledIn(Present present) {
    Map<Key<?>, Object> entries = new LinkedHashMap<>();
    boolean running = present.speedRpm() >= SpeedTrack.SLOWEST_IDLE_RPM;
    entries.put(Cues.STARTS, running ? List.of() : Cues.schedule(method.most()));
    entries.put(Vehicle.BROADCAST_VIN, present.vin());
    if (sheet.get(Vehicle.VIN).isEmpty()) {
      entries.put(Vehicle.VIN, present.vin());
    }
    if (!sheet.has(Vehicle.OIL) && !Double.isNaN(present.oilTempC())) {
      entries.put(Vehicle.OIL, Decimals.round(present.oilTempC(), 1));
    }
    return entries;
  }

  @Override
  public Fold begin(List<SheetMeter> meters, Columns columns) {
    if (cuesS.isEmpty() && columns.find(Channels.SPEED) == Columns.ABSENT) {
      throw new BadInput(
          "the trace has no speed channel (column speed_rpm), and the sheet no %s; the %s test needs one of them to find the accelerations"
              .formatted(Cues.STARTS.path(), columns.procedure()));
    }
    return new FieldFold(this, meters, columns);
  }
}
