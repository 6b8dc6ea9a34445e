package sootline.hal.twin;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import sootline.hal.Clock;

/** What a twin has to measure, and what is wrong with it. Any thread may change either. */
public final class Scene {
  public static final double PRINTED_NO_VALUE = 99.9;

  private final Clock clock;
  private final Map<String, Double> values = new ConcurrentHashMap<>();
  private final Set<Fault> faults = ConcurrentHashMap.newKeySet();

  /** Begins with clean exhaust from a warm engine at idle, on a mild day. */
  public Scene(Clock clock) {
    this.clock = clock;
    set("opacity", 0).set("speed", 700).set("throttle", 0).set("torque", 0);
    set("oil_temp", 95).set("gas_temp", 60).set("tube_temp", 80).set("exhaust_temp", 320);
    set("coolant_temp", 88).set("manifold_temp", 45).set("manifold_pressure", 150);
    set("ambient_temp", 22).set("barometer", 100);
  }

  public Clock clock() {
    return clock;
  }

  public double value(String channel) {
    return values.getOrDefault(channel, Double.NaN);
  }

  /** A channel's value as a whole number of steps, kept within what the field can hold. */
  public int counts(String channel, double offset, double step, int most) {
    return (int) Math.max(0, Math.min(most, Math.round((value(channel) + offset) / step)));
  }

  /** The opacity as a meter that sends text gives it. */
  public double printedOpacity() {
    return has(Fault.NO_VALUE) ? PRINTED_NO_VALUE : value("opacity");
  }

  public String printed(String format, double value) {
    return has(Fault.SIGN_APART)
        ? (value < 0 ? "-  " : "+  ") + String.format(Locale.ROOT, format, Math.abs(value))
        : String.format(Locale.ROOT, format, value);
  }

  public Scene set(String channel, double value) {
    values.put(channel, value);
    return this;
  }

  public boolean has(Fault fault) {
    return faults.contains(fault);
  }

  public Scene suffer(Fault fault) {
    faults.add(fault);
    return this;
  }

  public void mend() {
    faults.clear();
  }
}
