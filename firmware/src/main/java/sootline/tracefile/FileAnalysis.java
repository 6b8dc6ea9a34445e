package sootline.tracefile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import sootline.input.Text;
import sootline.json.Version;
import sootline.procedure.Sheet;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Toml;
import sootline.smoke.Trace;

/**
 * A recorded trace, judged against a sheet.
 *
 * @param result the result, with where it came from
 * @param trace reads the file again, for a report
 */
public record FileAnalysis(ObjectNode result, Trace trace) {
  /** The two names head the errors, and go into the result. */
  public static FileAnalysis of(Path file, String traceName, byte[] sheetBytes, String sheetName) {
    Sheet sheet = Procedures.sheet(Toml.parse(sheetName, Text.decode(sheetBytes)));
    Trace trace = TraceFile.read(file, traceName);
    ObjectNode result = Procedures.judge(trace, sheet).toJson();
    return new FileAnalysis(result.put("software", Version.CURRENT), trace);
  }
}
