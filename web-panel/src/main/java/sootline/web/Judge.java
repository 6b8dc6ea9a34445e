package sootline.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;

/** The test procedures. The panel computes no result itself. */
public interface Judge {
  /** Each procedure with the fields of its test sheet, for the page's form. */
  JsonNode procedures();

  /** Writes an upload's result and report, or throws a {@link Refusal} that says what is wrong. */
  void judge(Upload upload) throws IOException;

  /** The two files that were sent, under the sender's names, and the two that are to be made. */
  record Upload(
      Path trace, String traceName, Path sheet, String sheetName, Path result, Path report) {}
}
