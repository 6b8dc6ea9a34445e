package sootline.calc;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import sootline.smoke.Notch;

/** The locomotive duty cycles of 40 CFR 92.132. They weight gases and particulates, not smoke. */
public enum DutyCycle {
  LINE_HAUL(0.380, 0.125, List.of(0.065, 0.065, 0.052, 0.044, 0.038, 0.039, 0.030, 0.162)),
  SWITCH(0.598, 0, List.of(0.124, 0.123, 0.058, 0.036, 0.036, 0.015, 0.002, 0.008));

  /** What was measured in one mode. */
  public record Mode(double powerBhp, double gramsPerHour) {}

  private final double idle;
  private final double dynamicBrake;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Double> notches;

  DutyCycle(double idle, double dynamicBrake, List<Double> notches) {
    this.idle = idle;
    this.dynamicBrake = dynamicBrake;
    this.notches = notches;
  }

  /** Table B132-1. Two idle notches share the idle's weight equally. */
  public double weight(Notch notch, boolean twoIdles) {
    return switch (notch) {
      case LOW_IDLE -> twoIdles ? idle / 2 : 0;
      case IDLE -> twoIdles ? idle / 2 : idle;
      case DYNAMIC_BRAKE -> dynamicBrake;
      default -> notches.get(notch.code() - 1);
    };
  }

  /** The modes that have a weight and were not measured. */
  public List<Notch> missingFrom(Map<Notch, Mode> modes) {
    return Arrays.stream(Notch.values())
        .filter(notch -> weight(notch, /* twoIdles= */ false) > 0 && !modes.containsKey(notch))
        .toList();
  }

  /**
   * E = Σ(M·F) / Σ(BHP·F), in g/bhp-hr.
   *
   * @param idleShutdown the share of idle time that an idle shutdown saves. It lowers the idle mass
   *     rates, and not the power
   */
  public double gramsPerBhpHour(Map<Notch, Mode> modes, double idleShutdown) {
    double mass = 0;
    double power = 0;
    for (Map.Entry<Notch, Mode> mode : modes.entrySet()) {
      Notch notch = mode.getKey();
      double weight = weight(notch, modes.containsKey(Notch.LOW_IDLE));
      double credit = notch == Notch.IDLE || notch == Notch.LOW_IDLE ? 1 - idleShutdown : 1;
      mass += weight * credit * mode.getValue().gramsPerHour();
      power += weight * mode.getValue().powerBhp();
    }
    return mass / power;
  }
}
