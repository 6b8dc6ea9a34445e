package sootline.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;

/** The test procedures. The panel computes no result itself. */
public interface Judge {
  /** Each procedure with the fields of its test sheet, for the page's form. */
  JsonNode procedures();

  /** Judges an uploaded trace, or throws a {@link Refusal} that says what is wrong with it. */
  Judgement judge(Path trace, String traceName, byte[] sheet, String sheetName);

  /** A result and its report. The report may read the trace's file again. */
  record Judgement(JsonNode result, Document report) {}
}
