package sootline.procedure;

import java.util.List;
import java.util.Optional;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.SheetMeter;

/** One kind of smoke test, and all that the rest of the program knows of it. */
public interface Procedure {
  /** The word for it in a sheet. */
  String name();

  String title();

  /** Rises whenever some trace and sheet would get another result. A golden test holds that. */
  int revision();

  MeterRules meterRules();

  /** The channels that it needs beside those of its meters. */
  List<Measured> channels();

  /** The kind of test that a filter-type meter serves, if there is one. */
  default Optional<String> filterMeterServes() {
    return Optional.empty();
  }

  /** Its own keys of a sheet. The parser, the template and the form come from them. */
  List<Key<?>> keys();

  Plan plan(Entries sheet, List<SheetMeter> meters);

  /**
   * Throws {@code BadInput} for figures that no engine has. Only a live test asks: a recorded one
   * is judged as it was run.
   */
  default void requirePlausible(Entries sheet) {}

  /** Empty unless it serves a queue of vehicles. */
  default Optional<Lane> lane() {
    return Optional.empty();
  }
}
