package sootline.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.procedure.catalog.LimitMarks;
import sootline.smoke.Block;
import sootline.smoke.Trace;
import sootline.store.disk.DataFolder;
import sootline.store.disk.Reader;
import sootline.store.disk.Schema;
import sootline.store.disk.StoreFailure;
import sootline.store.record.Head;
import sootline.store.record.RecordType;
import sootline.store.record.SampleCodec;
import sootline.store.record.TracePart;

/** Reads what is stored, from any thread or process. A failed read is a {@link StoreFailure}. */
public final class History implements RecordSource, AutoCloseable {
  /** The key of the saved engines among the settings. */
  public static final String ENGINES = "engines";

  /** The key of what a shop enters once. */
  public static final String SHOP = "shop";

  /** The one member of the line that heads an exported test's records. */
  public static final String EXPORT_OF = "export_of_test";

  private static final int PAGE = 64;

  private final Reader reader;

  private record Line(long position, String payload) {}

  History(Reader reader) {
    this.reader = reader;
  }

  /** Opens a database file, or the one in a data folder, whether or not its unit is running. */
  public static History open(Path place) {
    Path file = databaseIn(place);
    Reader reader = new Reader(file, () -> true, damage -> {});
    try {
      reader.read(sql -> Schema.version(sql, file));
    } catch (BadInput e) {
      reader.close();
      throw e;
    }
    return new History(reader);
  }

  static Path databaseIn(Path place) {
    Path file = Files.isDirectory(place) ? place.resolve(DataFolder.DATABASE) : place;
    if (!Files.isRegularFile(file)) {
      throw new BadInput(
          file
              + ": no database here that you may read; name the data folder of a unit that has run");
    }
    return file;
  }

  /** The newest record, as the database notes it. */
  public Head head() {
    return reader.read(Database::headIn);
  }

  /** The seq of a record whose row is filed under another type, test or time than it names. */
  public Optional<String> misfiled() {
    return reader.read(
        sql ->
            sql.text(
                """
                SELECT payload ->> 'seq' FROM records WHERE CASE WHEN json_valid(payload) THEN
                  type IS NOT payload ->> 'type'
                  OR (type IN ('trace', 'result') AND tag IS NOT payload ->> '$.data.test_id')
                  OR (type = 'period' AND tag IS NOT ? || (payload ->> '$.data.start'))
                  OR abs(time_ms - 1000 * unixepoch(payload ->> 'time', 'subsec')) > 1 END
                LIMIT 1
                """,
                StoredPeriods.TAG));
  }

  /** Summaries of the tests before a position, newest first. */
  public ArrayNode tests(long beforePosition, int limit) {
    return summaries(newest("result", beforePosition, limit));
  }

  /** The same, of those that a search finds. */
  public ArrayNode tests(TestSearch search, long beforePosition, int limit) {
    return summaries(reader.read(sql -> search.positions(sql, beforePosition, limit)));
  }

  /** The sheet of a test, even where its trace has been pruned. */
  public String sheetAt(long position) {
    return Json.parse("result", payload(reader, position)).path("data").path("sheet").asText();
  }

  private ArrayNode summaries(List<Long> positions) {
    ArrayNode tests = Json.array();
    for (long position : positions) {
      ObjectNode record = Json.parse("result", payload(reader, position));
      ObjectNode summary = tests.addObject().put("position", position);
      summary.set("seq", record.get("seq"));
      summary.setAll(
          ResultSummary.of(LimitMarks.addedTo(record.path("data")), record.path("time").asText()));
    }
    return tests;
  }

  /** Whole records of one type before a position, newest first, each with its position added. */
  public ArrayNode records(String type, long beforePosition, int limit) {
    ArrayNode records = Json.array();
    for (long position : newest(type, beforePosition, limit)) {
      records.add(Json.parse(type, payload(reader, position)).put("position", position));
    }
    return records;
  }

  /** Passes each record's line, oldest first. */
  public void eachRecord(Consumer<String> lines) {
    page("", lines);
  }

  @Override
  public void eachRecord(RecordType type, long fromMs, long toMs, Consumer<String> lines) {
    page("AND type = ?2 AND time_ms >= ?3 AND time_ms < ?4", lines, type.word(), fromMs, toMs);
  }

  private void page(String filter, Consumer<String> lines, Object... values) {
    Object[] bound = new Object[values.length + 1];
    System.arraycopy(values, 0, bound, 1, values.length);
    String query =
        "SELECT position, payload FROM records WHERE position > ?1 "
            + filter
            + " ORDER BY position LIMIT "
            + PAGE;
    bound[0] = 0;
    for (int count = PAGE; count == PAGE; ) {
      List<Line> page =
          reader.read(
              sql -> sql.list(query, row -> new Line(row.getLong(1), row.getString(2)), bound));
      for (Line line : page) {
        lines.accept(line.payload());
        bound[0] = line.position();
      }
      count = page.size();
    }
  }

  public Optional<StoredTest> test(String testId) {
    return resultLine(testId)
        .map(
            line -> {
              ObjectNode envelope = Json.parse("result", line.payload());
              ObjectNode result = envelope.withObjectProperty("data");
              String device = envelope.path("device").asText();
              return new StoredTest(
                  testId,
                  device,
                  envelope.path("hash").asText(),
                  result,
                  result.path("sheet").asText(),
                  whole(result));
            });
  }

  /** Writes a header line, then a test's checks, trace parts and result as they were published. */
  public void writeEvidence(String testId, java.io.Writer out) throws IOException {
    Line line =
        resultLine(testId).orElseThrow(() -> new StoreFailure("no test has the id " + testId));
    ObjectNode result = Json.parse("result", line.payload());
    List<Long> positions = new ArrayList<>(whole(result.path("data")).positions());
    for (JsonNode seq : result.path("data").path("checks")) {
      positions.add(line.position() - result.path("seq").asLong() + seq.asLong());
    }
    positions.sort(null);
    out.write(exportHeading(testId));
    for (long position : positions) {
      out.write(payload(reader, position) + "\n");
    }
    out.write(line.payload() + "\n");
  }

  /** The first line of an exported test's records. */
  public static String exportHeading(String testId) {
    return Json.write(Json.object().put(EXPORT_OF, testId)) + "\n";
  }

  /** The trace parts of a test that has no result yet. */
  public Trace traceSoFar(String testId, List<String> channels) {
    return new StoredTrace(reader, testId, channels);
  }

  /** The rows of the running test that are in no trace part yet. */
  public Block looseSamples(List<String> channels) {
    Block rows = new Block(channels, 0);
    reader
        .read(
            sql -> sql.list("SELECT packed FROM loose_samples ORDER BY id", row -> row.getBytes(1)))
        .forEach(packed -> rows.addAll(SampleCodec.unpack(packed, channels)));
    return rows;
  }

  /** Block means over a time range, merged into at most {@code maxPoints} points. */
  public ObjectNode opacity(String channel, long fromMs, long toMs, int maxPoints) {
    return reader.read(sql -> new BlockSeries(channel, fromMs, toMs, maxPoints).readInParts(sql));
  }

  public StoredPeriods periods() {
    return new StoredPeriods(this, reader);
  }

  /** The saved sheets by name. */
  public ObjectNode engines() {
    return setting(ENGINES).orElseGet(Json::object);
  }

  public Optional<ObjectNode> setting(String key) {
    return reader
        .read(sql -> sql.text("SELECT json FROM settings WHERE key = ?", key))
        .map(json -> Json.parse("the saved " + key, json));
  }

  private StoredTrace whole(JsonNode result) {
    String id = result.path("test_id").asText();
    StoredTrace trace = new StoredTrace(reader, id, TracePart.channels(result.path("trace")));
    if (trace.positions().size() != result.path("trace").path("parts").asInt()) {
      throw new StoreFailure(
          "the trace of test " + id + " is no longer whole on this unit; get it from the server");
    }
    return trace;
  }

  private Optional<Line> resultLine(String testId) {
    String query =
        "SELECT position, payload FROM records INDEXED BY records_by_tag"
            + " WHERE tag = ? AND type = 'result'";
    return reader
        .read(sql -> sql.list(query, row -> new Line(row.getLong(1), row.getString(2)), testId))
        .stream()
        .findFirst();
  }

  private List<Long> newest(String type, long beforePosition, int limit) {
    String query =
        "SELECT position FROM records WHERE type = ? AND position < ? ORDER BY position DESC LIMIT ?";
    return reader.read(sql -> sql.list(query, row -> row.getLong(1), type, beforePosition, limit));
  }

  static String payload(Reader reader, long position) {
    return reader
        .read(sql -> sql.text("SELECT payload FROM records WHERE position = ?", position))
        .orElseThrow(
            () ->
                new StoreFailure(
                    "a record has been pruned from this unit; get it from the server"));
  }

  @Override
  public void close() {
    reader.close();
  }
}
