package sootline.server.data;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import sootline.export.NewFile;
import sootline.export.TestFolder;
import sootline.json.Json;
import sootline.smoke.Trace;
import sootline.store.History;
import sootline.store.StoredTest;
import sootline.store.record.TracePart;

/** A result on the server, with the records that it rests on. */
public final class HeldTest {
  /** The standing of a result whose trace is not all here yet. */
  public static final String WAITING = "waiting";

  private final FleetDatabase database;
  private final Place place;
  private final String device;
  private final ObjectNode record;
  private final List<Place> parts;

  private record Place(long streamId, long seq) {}

  private HeldTest(FleetDatabase database, String device, Place place) {
    this.database = database;
    this.device = device;
    this.place = place;
    record = Json.parse("result", line(place).orElseThrow());
    // A test that a new stream concluded has its first parts in the stream before.
    SortedMap<Integer, Place> byNumber = new TreeMap<>();
    database.read(
        sql ->
            sql.list(
                """
                SELECT part, stream_id, seq FROM records JOIN streams ON streams.id = stream_id
                WHERE test_id = ? AND device = ? AND type = 'trace' AND part BETWEEN 1 AND ?
                ORDER BY CASE WHEN stream_id = ? THEN 1 ELSE 0 END
                """,
                row ->
                    Optional.ofNullable(
                        byNumber.put(row.getInt(1), new Place(row.getLong(2), row.getLong(3)))),
                keyOf(result()),
                device,
                partCount(),
                place.streamId));
    parts = List.copyOf(byNumber.values());
  }

  public static Optional<HeldTest> find(FleetDatabase database, long resultId) {
    return database
        .read(
            sql ->
                sql.list(
                    "SELECT device, stream_id, seq FROM results WHERE id = ?",
                    row -> Map.entry(row.getString(1), new Place(row.getLong(2), row.getLong(3))),
                    resultId))
        .stream()
        .findFirst()
        .map(found -> new HeldTest(database, found.getKey(), found.getValue()));
  }

  /** What the records of a test are found by, given the {@code data} of one. */
  public static String keyOf(JsonNode data) {
    return FleetDatabase.plain(data.path("test_id").asText(), 100);
  }

  public String device() {
    return device;
  }

  public ObjectNode result() {
    return record.withObjectProperty("data");
  }

  public boolean isWhole() {
    return parts.size() == partCount();
  }

  /** Reads one part at a time. */
  public Trace trace() {
    Iterable<JsonNode> data = () -> parts.stream().map(this::dataAt).iterator();
    return TracePart.traceOf(result(), data);
  }

  /** The files of {@code sootline export}, by name. */
  public Map<String, NewFile.Content> files() {
    String id = result().path("test_id").asText();
    return TestFolder.files(
        new StoredTest(
            id,
            record.path("device").asText(),
            record.path("hash").asText(),
            result(),
            result().path("sheet").asText(),
            trace()),
        out -> {
          out.write(History.exportHeading(id));
          Stream<Place> checks =
              result()
                  .path("checks")
                  .valueStream()
                  .map(seq -> new Place(place.streamId, seq.asLong()));
          List<Place> places =
              Stream.concat(checks, parts.stream())
                  .sorted(Comparator.comparingLong(Place::seq))
                  .toList();
          for (Place each : Stream.concat(places.stream(), Stream.of(place)).toList()) {
            out.write(line(each).map(text -> text + "\n").orElse(""));
          }
        });
  }

  private int partCount() {
    return result().path("trace").path("parts").asInt();
  }

  private JsonNode dataAt(Place part) {
    return Json.parse("trace", line(part).orElseThrow()).path("data");
  }

  private Optional<String> line(Place at) {
    return database.read(sql -> Lines.at(sql, at.streamId, at.seq));
  }
}
