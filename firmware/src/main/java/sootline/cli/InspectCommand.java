package sootline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.report.InspectionText;
import sootline.tracefile.Inspection;

/** {@code sootline inspect}. */
@Command(description = "Shows how a file is read: its columns, channels and units.")
final class InspectCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "TRACE", description = "A text table, .xlsx, .lvm or candump log.")
  private Path trace;

  @Option(names = "--sheet", paramLabel = "FILE", description = "Apply this sheet's [trace] table.")
  private @Nullable Path sheet;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public void run() {
    JsonNode inspection;
    try (ProgressLine progress = ProgressLine.on(spec.commandLine().getErr())) {
      inspection = Inspection.of(trace, Optional.ofNullable(sheet).map(Toml::read), progress);
    }
    spec.commandLine()
        .getOut()
        .print(json ? Json.write(inspection) + "\n" : InspectionText.write(inspection));
  }
}
