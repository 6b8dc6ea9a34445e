package sootline.smoke;

/** Which interval a sample lies in. A quarter of the sampling period absorbs jitter. */
public final class Intervals {
  private Intervals() {}

  /** What is added to a time before it is compared with the edge of an interval. */
  public static double slackS(double periodS) {
    return periodS / 4 + Decimals.NOISE;
  }

  /**
   * The interval, from 0, that holds a sample this long after the start. For the length of a span,
   * it is the number of whole intervals.
   */
  public static long index(double elapsedS, double widthS, double periodS) {
    return (long) Math.floor((elapsedS + slackS(periodS)) / widthS);
  }
}
