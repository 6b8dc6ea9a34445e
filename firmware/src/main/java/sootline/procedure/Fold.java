package sootline.procedure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.smoke.Block;

/** The part of an {@link Analysis} that differs between procedures: the engine's side. */
public interface Fold {
  /**
   * Takes rows whose times count from the trace's first, with the meters' rechecks blanked.
   *
   * @param periodS the median step so far
   */
  void accept(Block rows, double periodS);

  ObjectNode progress();

  /** Called once, after the last row. The meters carry every recheck by now. */
  Findings finish(List<SheetMeter> meters);
}
