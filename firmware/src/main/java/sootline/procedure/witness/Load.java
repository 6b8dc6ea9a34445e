package sootline.procedure.witness;

import sootline.smoke.Channels;

/**
 * The channel that tells how hard the engine works.
 *
 * @param loadedFrom the reading from which any diesel without a filter shows some smoke
 * @param leastChange a change that its smoke should answer
 */
public record Load(String channel, double loadedFrom, double leastChange) {

  /** Whether the same figure means the same speed too, and so the same smoke. */
  boolean fixesThePoint() {
    return channel.equals(Channels.NOTCH);
  }
}
