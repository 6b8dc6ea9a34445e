package sootline.report;

import java.util.Map;
import java.util.function.Function;

/** Each procedure's own section. {@code TraceSection::plain} serves one that has no details. */
final class ProcedureSections {
  private static final Map<String, Function<Members, SectionDetails>> BY_PROCEDURE =
      Map.ofEntries(
          Map.entry("federal", CycleDetails::of),
          Map.entry("california", CycleDetails::of),
          Map.entry("nonroad-1065", CycleDetails::of),
          Map.entry("locomotive", NotchDetails::of),
          Map.entry("locomotive-1033", NotchDetails::of),
          Map.entry("nte", ZoneDetails::of),
          Map.entry("snap", AccelerationDetails::of),
          Map.entry("free-acceleration", AccelerationDetails::of));

  private ProcedureSections() {}

  static Function<Members, SectionDetails> readerOf(String procedure) {
    Function<Members, SectionDetails> reader = BY_PROCEDURE.get(procedure);
    if (reader == null) {
      throw new IllegalStateException(
          "the procedure " + procedure + " has no report section; add it to ProcedureSections");
    }
    return reader;
  }
}
