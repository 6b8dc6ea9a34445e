package sootline.procedure;

import java.util.List;
import java.util.Map;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.witness.Load;

/** A procedure with the figures of one sheet filled in. */
public interface Plan {
  double standardPathM();

  Load load();

  /** Whether partial-flow and filter-type meters serve as they are. */
  default boolean takesAnyMeter() {
    return false;
  }

  /** The code of each throttle position by its name, if the test needs a notch channel. */
  default Map<String, Double> notches() {
    return Map.of();
  }

  /** Starts on a trace that has the meters' channels and {@link Procedure#channels()}. */
  Fold begin(List<SheetMeter> meters, Columns columns);
}
