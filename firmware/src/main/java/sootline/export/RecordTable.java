package sootline.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.store.RecordSource;
import sootline.store.record.RecordType;

/** Records of one type as CSV, a row each. */
public record RecordTable(RecordType type, List<String> members) {
  private static final List<String> ENVELOPE =
      List.of("time", "clock_synchronised", "stream", "seq");

  public static final RecordTable CHECKS =
      new RecordTable(
          RecordType.CHECK,
          List.of(
              "meter",
              "kind",
              "serial",
              "stage",
              "outcome",
              "expected",
              "reading",
              "raw",
              "deviation",
              "tolerance",
              "correction/zero",
              "correction/span",
              "during_warm_up",
              "reason",
              "by"));
  public static final RecordTable ALARMS =
      new RecordTable(RecordType.ALARM, List.of("name", "subject", "state", "message", "by"));

  public void write(RecordSource history, Period period, Writer out) throws IOException {
    Stream<String> own = members.stream().map(member -> member.replace('/', '_'));
    CsvRows rows =
        new CsvRows(
            out,
            Stream.of(ENVELOPE.stream(), own, Stream.of("simulated"))
                .flatMap(names -> names)
                .toList());
    history.eachRecord(
        type,
        period.fromMs(),
        period.toMs(),
        line -> rows.add(cells(Json.parse(type.word(), line))));
    rows.flush();
  }

  private List<JsonNode> cells(JsonNode record) {
    return Stream.of(
            ENVELOPE.stream().map(record::path),
            members.stream().map(member -> record.at("/data/" + member)),
            Stream.of(TelemetryTable.simulated(record)))
        .flatMap(cells -> cells)
        .toList();
  }
}
