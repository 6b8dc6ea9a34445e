package sootline.tracefile;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.DoubleConsumer;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.input.Text;
import sootline.input.Toml;
import sootline.json.Version;
import sootline.procedure.Analysis;
import sootline.procedure.Sheet;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Sha256;
import sootline.smoke.Trace;
import sootline.tracefile.bytes.Fingerprint;
import sootline.tracefile.bytes.SavedFile;
import sootline.tracefile.columns.Mapping;

/**
 * A recorded trace, judged against a sheet.
 *
 * @param result the result, with the hash of both files and how the trace was read
 * @param trace reads the file again, for a report
 */
public record FileAnalysis(ObjectNode result, Trace trace) {
  /** The two names head the errors, and go into the result. */
  public static FileAnalysis of(Path file, String traceName, byte[] sheetBytes, String sheetName) {
    return of(file, traceName, sheetBytes, sheetName, fraction -> {});
  }

  /** The same, telling {@code progress} what fraction of the file has been read. */
  public static FileAnalysis of(
      Path file, String traceName, byte[] sheetBytes, String sheetName, DoubleConsumer progress) {
    SavedFile saved = new SavedFile(file, traceName, progress);
    try (Fingerprint fingerprint = new Fingerprint(saved)) {
      Table table = Toml.parse(sheetName, sheetBytes);
      Sheet sheet = Procedures.sheet(table);
      OpenedFile reading = OpenedFile.of(saved, Mapping.of(table));
      Text.guessIn(sheetBytes).ifPresent(guess -> reading.remarks().note("the sheet " + guess));
      Map<String, Double> pathsM = new HashMap<>();
      sheet.meters().forEach(meter -> pathsM.put(meter.channel(), meter.pathLengthM()));
      TraceFile trace = new TraceFile(reading, pathsM);
      Analysis analysis = begin(sheet, trace, reading);
      trace.read(analysis::accept);
      ObjectNode result = analysis.finish(sheet).toJson().put("software", Version.CURRENT);
      result.set("trace", trace.toJson().put("sha256", fingerprint.hex()));

      result.put("sheet_file", sheetName);
      result.put("sheet_sha256", HexFormat.of().formatHex(Sha256.begin().digest(sheetBytes)));
      return new FileAnalysis(result, trace);
    }
  }

  /** A procedure that lacks a channel does not know the file, or what its columns are called. */
  private static Analysis begin(Sheet sheet, Trace trace, OpenedFile reading) {
    try {
      return sheet.begin(trace.channels());
    } catch (BadInput mismatch) {
      StringBuilder problem = new StringBuilder(String.valueOf(mismatch.getMessage()));
      problem.append(". Its columns are ").append(reading.layout().assignment().listing());
      reading.remarks().notes().forEach(note -> problem.append("; ").append(note));
      throw reading.remarks().error(problem + ". The sheet's [trace] table can say which is which");
    }
  }
}
