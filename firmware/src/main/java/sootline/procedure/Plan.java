package sootline.procedure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.procedure.key.Key;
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

  /** What names the engine where the sheet gives no serial number. */
  default String subject() {
    return "";
  }

  /** The one limit of a test, and the rule that gave it. */
  default Optional<String> limitInWords() {
    return Optional.empty();
  }

  /** What looks wrong in the sheet, but stops nothing. */
  default List<String> warnings() {
    return List.of();
  }

  /** Why a test with these channels cannot pass, however it is driven. */
  default List<String> cautions(Columns columns) {
    return List.of();
  }

  /** What a live test writes into its sheet. An empty text or list takes the key out. */
  default Map<Key<?>, Object> filledIn(Present present) {
    return Map.of();
  }
}
