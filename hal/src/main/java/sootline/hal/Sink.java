package sootline.hal;

/** Where a source puts what it reads. No call blocks, and any thread may call. */
public interface Sink {
  /**
   * Takes the readings that arrived at one moment. Moments never run backwards.
   *
   * @param values one for each of the source's channels, NaN where there is no new reading; the
   *     sink copies them
   */
  void readings(long nanos, double[] values);

  /** Marks one of the source's channels as faulty until its next reading. */
  void fault(long nanos, int channel, String reason);
}
