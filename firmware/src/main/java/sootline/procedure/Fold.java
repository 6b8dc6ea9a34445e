package sootline.procedure;

import sootline.smoke.Block;

/** The part of an {@link Analysis} that differs between procedures: the engine's side. */
public interface Fold {
  /**
   * Takes rows whose times count from the trace's first, with the meters' rechecks blanked.
   *
   * @param periodS the median step so far
   */
  void accept(Block rows, double periodS);

  Progress progress();

  /** Whether the engine has shown anything of what the test judges. */
  default boolean begun() {
    return !progress().values().isEmpty();
  }

  /** What the verdict rests on so far, or after {@link #finish} in the end. */
  Grounds grounds();

  /** Called once, after the last row. */
  Findings finish();

  /**
   * Under {@link Load#BURSTS}: for each row that was last taken, 1 if the pedal was down, else 0.
   */
  default double[] bursts() {
    throw new UnsupportedOperationException("this procedure has a channel of load");
  }
}
