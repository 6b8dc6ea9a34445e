package sootline.store;

import java.util.List;
import java.util.function.Consumer;
import sootline.json.Json;
import sootline.smoke.Block;
import sootline.smoke.Trace;
import sootline.store.disk.Reader;
import sootline.store.record.TracePart;

/** A test's trace, read from the database one part at a time. */
final class StoredTrace implements Trace {
  private final Reader reader;
  private final String testId;
  private final List<String> channels;
  private final List<Long> positions;

  StoredTrace(Reader reader, String testId, List<String> channels) {
    this.reader = reader;
    this.testId = testId;
    this.channels = channels;
    this.positions =
        reader.read(
            sql ->
                sql.list(
                    "SELECT position FROM records INDEXED BY records_by_tag"
                        + " WHERE tag = ? AND type = 'trace' ORDER BY position",
                    row -> row.getLong(1),
                    testId));
  }

  List<Long> positions() {
    return positions;
  }

  @Override
  public List<String> channels() {
    return channels;
  }

  @Override
  public void read(Consumer<Block> blocks) {
    for (long position : positions) {
      String line = History.payload(reader, position);
      blocks.accept(TracePart.rows(Json.parse("test " + testId, line).path("data")));
    }
  }
}
