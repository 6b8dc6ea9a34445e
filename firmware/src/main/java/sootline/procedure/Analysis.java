package sootline.procedure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.smoke.Block;

/**
 * A test being judged, live or from a file. Its memory is bounded, and its result does not depend
 * on how the rows are cut into blocks. One thread uses it at a time.
 */
public interface Analysis {
  /** Takes the next rows. Any cell may be NaN, and times may repeat. */
  void accept(Block rows);

  /** What to tell the technician now. */
  ObjectNode progress();

  /**
   * Ends the trace and judges it.
   *
   * @param finalSheet the sheet of the start, with the later checks and any interruption added
   */
  Result finish(Sheet finalSheet);
}
