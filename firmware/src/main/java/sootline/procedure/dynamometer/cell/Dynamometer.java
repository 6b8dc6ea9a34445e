package sootline.procedure.dynamometer.cell;

import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;

/**
 * How the test cell drives the engine and records it.
 *
 * @param motoring an electric dynamometer motors in speed mode
 * @param lowPass the 10 Hz filter is applied to the opacity readings
 */
public record Dynamometer(double openPct, double closedPct, boolean motoring, boolean lowPass) {
  private static final Group GROUP = Group.SHEET.table("dynamometer", "Dynamometer", "Dynamometer");
  public static final Key<Double> OPEN =
      Key.figure(GROUP, "throttle_open", "Throttle open from", Measure.PCT, 1, 100).byDefault(95.0);
  public static final Key<Double> CLOSED =
      Key.figure(GROUP, "throttle_closed", "Throttle closed up to", Measure.PCT, 0, 99)
          .byDefault(5.0);
  private static final Key<Boolean> MOTORING =
      Key.flag(GROUP, "motoring_speed_mode", "Motoring in speed mode")
          .help("deceleration time and negative torque are then judged");
  private static final Key<Boolean> LOW_PASS =
      Key.flag(GROUP, "low_pass_10hz", "10 Hz low-pass filter").help("for the opacity readings");
  public static final List<Key<?>> KEYS = List.of(OPEN, CLOSED, MOTORING, LOW_PASS);

  public static Dynamometer of(Entries sheet) {
    if (sheet.get(CLOSED) >= sheet.get(OPEN)) {
      throw sheet.error(CLOSED, "is not below " + OPEN.name() + "; lower it");
    }
    Stream.of(OPEN, CLOSED)
        .filter(key -> !sheet.has(key))
        .forEach(key -> sheet.information().note(GROUP, key.label(), key.exampleToml() + " %"));
    return new Dynamometer(
        sheet.get(OPEN), sheet.get(CLOSED), sheet.get(MOTORING), sheet.get(LOW_PASS));
  }
}
