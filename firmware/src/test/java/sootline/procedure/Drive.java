package sootline.procedure;

import java.util.HashMap;
import java.util.Map;
import sootline.smoke.Units;

/** Drives the engine of {@link TestSheet#dynamometer} so that each figure is exactly as asked. */
public final class Drive {
  public static final double IDLE_SMOKE = 2;
  public static final double ACCELERATION_SMOKE = 12;
  public static final double LUG_SMOKE = 8;

  /** Heavy smoke in the modes that do not count. */
  private static final double UNCOUNTED_SMOKE = 60;

  /** With these, a cycle's modes start at 310, 312, 317, 319, 329 and 384 s, and it takes 419 s. */
  private static final Map<String, Double> NOMINAL =
      Map.ofEntries(
          Map.entry("idle.duration", 310.0),
          Map.entry("idle.speed", 0.0),
          Map.entry("accel1.duration", 2.0),
          Map.entry("accel1.speed_rise", 200.0),
          Map.entry("accel2.duration", 5.0),
          Map.entry("accel2.linearity", 0.0),
          Map.entry("decel.duration", 2.0),
          Map.entry("accel3.duration", 10.0),
          Map.entry("accel3.start_speed", 0.0),
          Map.entry("hold.duration", 55.0),
          Map.entry("hold.speed", 0.0),
          Map.entry("hold.power", 100.0),
          Map.entry("lug.duration", 35.0),
          Map.entry("lug.linearity", 0.0),
          Map.entry("lug.end_speed", 0.0));

  private final Rows rows;

  /** The last open-throttle row of a lug or of preconditioning, at which the next idle starts. */
  private double[] boundary = {IDLE_SMOKE, 600, 0, 0};

  public Drive(double rateHz) {
    rows = new Rows(rateHz, "opacity", "speed", "throttle", "torque");
  }

  public static Rows threeCycles(double rateHz) {
    return new Drive(rateHz).cycles(3).rows();
  }

  public Drive idle(double seconds) {
    rows.add(seconds, s -> s == 0 ? boundary : new double[] {IDLE_SMOKE, 600, 0, 0});
    return this;
  }

  public Drive precondition(double seconds, double powerKw) {
    boundary = new double[] {LUG_SMOKE, 2000, 100, powerKw / Units.powerKw(2000, 1)};
    rows.hold(seconds, boundary);
    return this;
  }

  public Drive cycles(int count) {
    for (int i = 0; i < count; i++) {
      cycle("idle.speed", 0);
    }
    return this;
  }

  /** One cycle, with one figure changed. */
  public Drive cycle(String figure, double value) {
    Map<String, Double> f = new HashMap<>(NOMINAL);
    f.put(figure, value);
    double idleS = f.get("idle.duration");
    idle(idleS - 200);
    rows.hold(1, IDLE_SMOKE, 600 + f.get("idle.speed"), 0, 0).hold(199, IDLE_SMOKE, 600, 0, 0);
    double raised = 600 + f.get("accel1.speed_rise");
    rows.add(
        f.get("accel1.duration"), s -> new double[] {IDLE_SMOKE, s == 0 ? 600 : raised, 30, 90});
    ramp(
        f.get("accel2.duration"), raised, 1700, f.get("accel2.linearity"), ACCELERATION_SMOKE, 100);
    double reopenRpm = 1400 + f.get("accel3.start_speed");
    ramp(f.get("decel.duration"), 1700, reopenRpm, 0, UNCOUNTED_SMOKE, 0);
    ramp(f.get("accel3.duration"), reopenRpm, 1900, 0, ACCELERATION_SMOKE, 100);
    double holdRpm = 2000 + f.get("hold.speed");
    double holdNm = 3 * f.get("hold.power") / Units.powerKw(holdRpm, 1);
    rows.add(
        f.get("hold.duration"),
        s -> new double[] {UNCOUNTED_SMOKE, Math.min(1900 + 50 * s, holdRpm), 100, holdNm});
    double endRpm = 1400 + Math.max(0, f.get("lug.end_speed"));
    ramp(f.get("lug.duration"), 1950, endRpm, f.get("lug.linearity"), LUG_SMOKE, 100);
    boundary = new double[] {LUG_SMOKE, 1400 + f.get("lug.end_speed"), 100, 1500};
    return this;
  }

  public Rows rows() {
    idle(10);
    return rows;
  }

  /** A straight line, but for a bow that is deepest in the middle. */
  private void ramp(
      double seconds, double fromRpm, double toRpm, double bowRpm, double smoke, double throttle) {
    rows.add(
        seconds,
        s -> {
          double share = s / seconds;
          double rpm = fromRpm + (toRpm - fromRpm) * share + bowRpm * (1 - Math.abs(2 * share - 1));
          return new double[] {smoke, rpm, throttle, throttle * 15};
        });
  }
}
