package sootline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.input.SmallFile;
import sootline.json.Json;
import sootline.procedure.rule.Verdict;
import sootline.report.Certificate;
import sootline.report.HtmlReport;
import sootline.report.TextReport;
import sootline.tracefile.FileAnalysis;

/** {@code sootline analyze}. */
@Command(
    description = "Judges a recorded trace.",
    footer = "%nExit status: 0 PASS, 1 FAIL, 3 INVALID, 4 UNVERIFIED, 2 bad input.")
final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "TRACE", description = "A text table, .xlsx or .lvm file; gzip is fine.")
  private Path trace;

  @Option(
      names = "--sheet",
      required = true,
      paramLabel = "FILE",
      description = "The test sheet: procedure, engine, meters and checks.")
  private Path sheet;

  @Option(names = "--json", description = "Prints the result as JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a report to sign.")
  private @Nullable Path report;

  @Option(
      names = "--certificate",
      paramLabel = "FILE.html",
      description = "Also write the one-page certificate of a snap or free-acceleration test.")
  private @Nullable Path certificate;

  @Override
  public Integer call() {
    JsonNode result;
    try (ProgressLine progress = ProgressLine.on(spec.commandLine().getErr())) {
      FileAnalysis analysis =
          FileAnalysis.of(
              trace, trace.toString(), SmallFile.bytes(sheet), sheet.toString(), progress);
      result = analysis.result();
      if (certificate != null) {
        write(certificate, Certificate.write(result, analysis.trace(), "", ""));
      }
      if (report != null) {
        write(report, HtmlReport.write(result, analysis.trace()));
      }
    }
    spec.commandLine().getOut().print(json ? Json.write(result) + "\n" : TextReport.write(result));
    return Verdict.valueOf(result.path("verdict").asText()).exitCode();
  }

  private void write(Path file, String page) {
    try {
      if (Files.exists(file) && (Files.isSameFile(file, trace) || Files.isSameFile(file, sheet))) {
        throw new BadInput(file + ": is an input of this test; give the report another name");
      }
      Files.writeString(file, page);
    } catch (IOException e) {
      throw FileErrors.explain(file, e);
    }
  }
}
