package sootline.procedure;

/**
 * A channel that a procedure cannot do without, beside the smoke.
 *
 * @param purpose reads "to find the modes"
 * @param byHand whether the technician can enter it during a live test
 */
public record Measured(String channel, String purpose, boolean byHand) {
  public Measured(String channel, String purpose) {
    this(channel, purpose, false);
  }
}
