package sootline.procedure.dynamometer;

import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.Measured;
import sootline.procedure.Plan;
import sootline.procedure.Procedure;
import sootline.procedure.dynamometer.cell.Conditions;
import sootline.procedure.dynamometer.cell.CycleText;
import sootline.procedure.dynamometer.cell.Dynamometer;
import sootline.procedure.dynamometer.cell.Engine;
import sootline.procedure.dynamometer.cell.Equipment;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Limit;
import sootline.smoke.Channels;

/** The dynamometer cycle, under one of its texts. */
public record SmokeCycle(CycleText text) implements Procedure {
  @Override
  public String name() {
    return text.word();
  }

  @Override
  public String title() {
    return text.title();
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public MeterRules meterRules() {
    return text.meterRules();
  }

  @Override
  public List<Measured> channels() {
    return List.of(
        new Measured(Channels.SPEED, "to find the modes"),
        new Measured(Channels.THROTTLE, "to find the modes"));
  }

  @Override
  public List<Key<?>> keys() {
    return Stream.of(
            Engine.keys(text),
            Limit.keysOf(CyclePlan.STANDARDS),
            Dynamometer.KEYS,
            Conditions.keys(text),
            Equipment.keys(text))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public void requirePlausible(Entries sheet) {
    Engine.requirePlausible(sheet);
  }

  @Override
  public Plan plan(Entries sheet, List<SheetMeter> meters) {
    return CyclePlan.of(text, sheet, meters);
  }
}
