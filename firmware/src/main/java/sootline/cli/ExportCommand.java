package sootline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sootline.export.ExportTable;
import sootline.export.NewFile;
import sootline.export.Period;
import sootline.export.TestFolder;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.store.History;

@Command(
    name = "export",
    description =
        "Lists stored tests, or writes one of them or a table of records. The unit may be running.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExamples:",
      "  sootline export --config sootline.toml",
      "  sootline export --config sootline.toml --test last --out engine-7",
      "  sootline export --config sootline.toml --telemetry --from 2026-03-01"
    })
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DataPlace place;

  @Option(
      names = "--test",
      paramLabel = "ID",
      description =
          "Writes this test's trace, sheet, result, report and records. 'last' is the newest.")
  private @Nullable String test;

  @Option(names = "--checks", description = "Writes the checks as CSV.")
  private boolean checks;

  @Option(names = "--telemetry", description = "Writes the one-second means as CSV.")
  private boolean telemetry;

  @Option(names = "--blocks", description = "Writes the block means as CSV.")
  private boolean blocks;

  @Option(
      names = "--readings",
      description = "Writes a stack's ten-second readings as CSV; times are the site's.")
  private boolean readings;

  @Option(names = "--alarms", description = "Writes the alarms as CSV.")
  private boolean alarms;

  @Option(
      names = "--from",
      paramLabel = "TIME",
      description = "Such as 2026-03-01 or 2026-03-01T09:30, in UTC.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "TIME", description = "A bare date includes that day.")
  private @Nullable String to;

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "A test's folder (default: its id), or the CSV file (default: standard output).")
  private @Nullable Path out;

  @Option(names = "--json", description = "Lists the tests as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    if (Stream.of(test != null, checks, telemetry, blocks, readings, alarms, json)
            .filter(on -> on)
            .count()
        > 1) {
      throw new BadInput(
          "give only one of --test, --checks, --telemetry, --blocks, --readings, --alarms and --json");
    }
    Period period = Period.of(Optional.ofNullable(from), Optional.ofNullable(to));
    PrintWriter terminal = spec.commandLine().getOut();
    try (History history = History.open(place.path())) {
      if (test != null) {
        String id = test.equals("last") ? newest(history) : test;
        Path folder = out != null ? out : Path.of(id);
        TestFolder.write(history, id, folder)
            .forEach(name -> terminal.println(folder.resolve(name)));
      } else if (out != null) {
        NewFile.write(out, content(history, period));
      } else {
        content(history, period).writeTo(terminal);
      }
    }
    return 0;
  }

  private NewFile.Content content(History history, Period period) {
    Optional<ExportTable> table = table();
    if (table.isPresent()) {
      return table
          .get()
          .of(
              history,
              zone ->
                  Period.of(
                      Optional.ofNullable(from),
                      Optional.ofNullable(to),
                      "--",
                      zone.orElse(ZoneOffset.UTC)),
              Instant.now());
    }
    ArrayNode tests = history.tests(Long.MAX_VALUE, Integer.MAX_VALUE);
    tests.removeIf(summary -> !period.holds(Instant.parse(summary.path("time").asText())));
    return to -> to.write(json ? Json.write(tests) + "\n" : listing(tests));
  }

  private Optional<ExportTable> table() {
    Map<ExportTable, Boolean> flags =
        Map.of(
            ExportTable.CHECKS,
            checks,
            ExportTable.ALARMS,
            alarms,
            ExportTable.TELEMETRY,
            telemetry,
            ExportTable.BLOCKS,
            blocks,
            ExportTable.READINGS,
            readings);
    return flags.keySet().stream().filter(flags::get).findFirst();
  }

  private static String newest(History history) {
    JsonNode summary = history.tests(Long.MAX_VALUE, 1).path(0);
    if (summary.isMissingNode()) {
      throw new BadInput("this unit has no stored test yet; run one first");
    }
    return summary.path("test_id").asText();
  }

  private static String listing(ArrayNode tests) {
    if (tests.isEmpty()) {
      return "No tests are stored.\n";
    }
    String layout = "%-21s %-25s %-16s %-11s %s\n";
    StringBuilder text =
        new StringBuilder(layout.formatted("TEST", "ENDED", "PROCEDURE", "VERDICT", "ENGINE"));
    for (JsonNode summary : tests) {
      Stream<String> cells =
          List.of("test_id", "time", "procedure", "verdict", "engine").stream()
              .map(key -> summary.path(key).asText().replaceAll("\\p{Cc}", " "));
      text.append(layout.formatted(cells.toArray()));
    }
    return text.toString();
  }
}
