package sootline.export;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;
import sootline.stack.tally.ReportSpan;
import sootline.store.History;

/** The tables that {@code export} writes, and that the page offers. */
public enum ExportTable {
  CHECKS,
  ALARMS,
  TELEMETRY,
  BLOCKS,
  READINGS;

  /**
   * Refuses at once what it cannot write.
   *
   * @param period reads the asked times; those of a stack's readings are in the site's zone
   */
  public NewFile.Content of(
      History history, Function<Optional<ZoneId>, Period> period, Instant now) {
    Period asked = period.apply(Optional.empty());
    return switch (this) {
      case CHECKS -> out -> RecordTable.CHECKS.write(history, asked, out);
      case ALARMS -> out -> RecordTable.ALARMS.write(history, asked, out);
      case TELEMETRY -> new TelemetryTable(history, asked)::writeSeconds;
      case BLOCKS -> new TelemetryTable(history, asked)::writeBlocks;
      case READINGS -> {
        StackDossier stack = new RecordedStack(history.periods()).dossier();
        ReportSpan span = stack.span(period.apply(Optional.of(stack.clock().zone())), now);
        stack.requireReadings(span);
        yield out -> StackTables.writeReadings(stack, span, out);
      }
    };
  }
}
