package sootline.procedure.witness;

/**
 * The channel that tells how hard the engine works.
 *
 * @param loadedFrom the reading from which any diesel without a filter shows some smoke
 * @param leastChange a change that its smoke should answer
 */
public record Load(String channel, double loadedFrom, double leastChange) {}
