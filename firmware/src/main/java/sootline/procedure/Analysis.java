package sootline.procedure;

import java.util.List;
import sootline.procedure.rule.Doubt;
import sootline.smoke.Block;

/**
 * A test being judged, live or from a file. Its memory is bounded, and its result does not depend
 * on how the rows are cut into blocks. One thread uses it at a time.
 */
public interface Analysis {
  /** Takes the next rows. Any cell may be NaN, and times may repeat. */
  void accept(Block rows);

  /**
   * What to tell the technician now.
   *
   * @param sheet the sheet of the start, with the rechecks and confirmations so far
   */
  Progress progress(Sheet sheet);

  /** Whether the engine has shown anything of what the test judges. */
  boolean begun();

  /** Ends the trace, and gives the doubts that stand under a sheet. It may be called again. */
  List<Doubt> end(Sheet sheet);

  /**
   * Ends the trace, if it has not ended, and judges it.
   *
   * @param finalSheet the same, with the later checks and any interruption added
   */
  Result finish(Sheet finalSheet);
}
