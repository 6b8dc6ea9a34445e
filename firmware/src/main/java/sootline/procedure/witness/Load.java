package sootline.procedure.witness;

import sootline.smoke.Channels;

/**
 * The channel that tells how hard the engine works.
 *
 * @param loadedFrom the reading from which any diesel without a filter shows some smoke
 * @param leastChange a change that its smoke should answer
 */
public record Load(String channel, double loadedFrom, double leastChange) {
  /** The accelerations that a procedure finds itself. It also judges how the smoke answers them. */
  public static final Load BURSTS = new Load("", 0.5, Double.POSITIVE_INFINITY);

  /** Whether the same figure means the same speed too, and so the same smoke. */
  boolean fixesThePoint() {
    return channel.equals(Channels.NOTCH);
  }
}
