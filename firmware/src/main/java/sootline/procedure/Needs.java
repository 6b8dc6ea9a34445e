package sootline.procedure;

import java.util.Map;
import sootline.procedure.meter.MeterRules;

/**
 * What a live test must do around a procedure.
 *
 * @param standardPathM the path at which opacity is reported
 * @param notches the code of each throttle position by its name
 */
public record Needs(MeterRules checks, double standardPathM, Map<String, Double> notches) {
  /** Whether the trace needs a notch channel. */
  public boolean notch() {
    return !notches.isEmpty();
  }
}
