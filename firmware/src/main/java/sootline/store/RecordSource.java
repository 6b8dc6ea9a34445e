package sootline.store;

import java.util.function.Consumer;
import sootline.store.record.RecordType;

/** Where a table's records come from: a unit's database, or a server's. */
@FunctionalInterface
public interface RecordSource {
  /** Passes the line of each record of one type whose time is in a range, oldest first. */
  void eachRecord(RecordType type, long fromMs, long toMs, Consumer<String> lines);
}
