package sootline.hal;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a source is, as configured.
 *
 * @param channels the names of its channels, in the order of its readings
 * @param staleAfter how long a channel may be silent before it is stale
 * @param delay how long after the event a reading arrives; the reader subtracts it
 * @param pathLengthM the optical path that its opacity refers to, if known
 */
public record SourceInfo(
    String name,
    String driver,
    List<String> channels,
    Duration staleAfter,
    Duration delay,
    MeterKind kind,
    OptionalDouble pathLengthM,
    boolean simulated) {

  /** How a smoke meter samples the exhaust. */
  public enum MeterKind {
    FULL_FLOW,
    PARTIAL_FLOW,
    FILTER
  }
}
