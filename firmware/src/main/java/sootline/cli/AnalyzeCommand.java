package sootline.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sootline.json.Json;
import sootline.procedure.Verdict;
import sootline.provisioning.AtomicFile;
import sootline.provisioning.Toml;
import sootline.report.HtmlReport;
import sootline.report.TextReport;
import sootline.tracefile.FileAnalysis;

/** {@code sootline analyze}. */
@Command(
    description = "Judge a recorded trace.",
    footer = "%nExit status: 0 PASS, 1 FAIL, 3 INVALID, 4 UNVERIFIED, 2 bad input.")
final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "TRACE", description = "The recorded trace.")
  private Path trace;

  @Option(names = "--sheet", required = true, paramLabel = "FILE", description = "The test sheet.")
  private Path sheet;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a report.")
  private @Nullable Path report;

  @Override
  public Integer call() {
    FileAnalysis analysis =
        FileAnalysis.of(trace, trace.toString(), Toml.bytes(sheet), sheet.toString());
    if (report != null) {
      AtomicFile.write(report, HtmlReport.write(analysis.result(), analysis.trace()));
    }
    spec.commandLine()
        .getOut()
        .print(json ? Json.write(analysis.result()) + "\n" : TextReport.write(analysis.result()));
    return Verdict.valueOf(analysis.result().path("verdict").asText()).exitCode();
  }
}
