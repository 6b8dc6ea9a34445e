package sootline.store;

import java.util.function.Consumer;

/** A stack's records, in a unit's database or a server's. Each is passed as its line. */
public interface StackRecords {
  /** Passes the {@code period} records that start in a range, in the order of their starts. */
  void eachPeriod(long fromS, long toS, Consumer<String> lines);

  /** Passes every {@code logbook} record, oldest first. */
  void eachEntry(Consumer<String> lines);
}
