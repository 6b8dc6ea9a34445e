package sootline.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import sootline.json.Json;
import sootline.smoke.Channels;
import sootline.store.RecordSource;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/** Telemetry as CSV: its one-second means, or its block means. */
public record TelemetryTable(RecordSource history, Period period) {
  /** A record is stamped when its batch ends, and a block may be an hour long. */
  private static final long LATER_MS = Duration.ofMinutes(62).toMillis();

  /** A row a second, with a column for every channel that the period has. */
  public void writeSeconds(Writer out) throws IOException {
    Set<String> channels = new LinkedHashSet<>();
    eachRecord(record -> record.at("/data/channels").fieldNames().forEachRemaining(channels::add));
    List<String> header = new ArrayList<>(List.of("time"));
    channels.forEach(channel -> header.add(Channels.column(channel)));
    channels.stream().filter(Channels::isOpacity).forEach(meter -> header.add(meter + "_quality"));
    header.addAll(List.of("clock_synchronised", "simulated"));
    CsvRows rows = new CsvRows(out, header);
    eachRecord(
        record -> {
          Instant start = Instant.parse(record.at("/data/start").asText());
          for (int second = 0; second < record.at("/data/seconds").asInt(); second++) {
            if (period.holds(start.plusSeconds(second))) {
              rows.add(cells(record, start, second, channels));
            }
          }
        });
    rows.flush();
  }

  private static List<JsonNode> cells(
      JsonNode record, Instant start, int second, Set<String> channels) {
    JsonNode means = record.at("/data/channels");
    List<JsonNode> cells = new ArrayList<>();
    cells.add(TextNode.valueOf(Stamp.text(start.plusSeconds(second))));
    channels.forEach(channel -> cells.add(means.path(channel).path(second)));
    for (String meter : channels) {
      if (Channels.isOpacity(meter)) {
        JsonNode word = record.at("/data/quality").path(meter).path(second);
        cells.add(TextNode.valueOf(word.asText(means.has(meter) ? "ok" : "none")));
      }
    }
    cells.addAll(List.of(record.path("clock_synchronised"), simulated(record)));
    return cells;
  }

  /** A row for each meter and block. */
  public void writeBlocks(Writer out) throws IOException {
    List<String> members = List.of("start", "channel", "mean", "max", "coverage");
    List<String> header = new ArrayList<>(members);
    header.addAll(List.of("clock_synchronised", "simulated"));
    CsvRows rows = new CsvRows(out, header);
    eachRecord(
        record -> {
          for (JsonNode block : record.at("/data/blocks")) {
            if (period.holds(Instant.parse(block.path("start").asText()))) {
              List<JsonNode> cells = new ArrayList<>(members.stream().map(block::path).toList());
              cells.addAll(List.of(record.path("clock_synchronised"), simulated(record)));
              rows.add(cells);
            }
          }
        });
    rows.flush();
  }

  static JsonNode simulated(JsonNode record) {
    return BooleanNode.valueOf(record.path("simulated").asBoolean());
  }

  private void eachRecord(Consumer<JsonNode> records) {
    history.eachRecord(
        RecordType.TELEMETRY,
        period.fromMs(),
        period.toMs() + LATER_MS,
        line -> records.accept(Json.parse("telemetry", line)));
  }
}
