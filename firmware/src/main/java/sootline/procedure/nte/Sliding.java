package sootline.procedure.nte;

/** The last so many seconds of the worst meter's smoke. NaN is no reading. */
final class Sliding {
  private final double[] ring;
  private long count;
  private double sum;
  private int known;

  Sliding(int widthS) {
    ring = new double[widthS];
  }

  void add(double opacityPct) {
    int slot = (int) (count % ring.length);
    if (full() && !Double.isNaN(ring[slot])) {
      sum -= ring[slot];
      known--;
    }
    ring[slot] = opacityPct;
    count++;
    if (!Double.isNaN(opacityPct)) {
      sum += opacityPct;
      known++;
    }
  }

  void clear() {
    count = 0;
    sum = 0;
    known = 0;
  }

  int widthS() {
    return ring.length;
  }

  boolean full() {
    return count >= ring.length;
  }

  /** The mean of the readings that it has. */
  double mean() {
    return known == 0 ? Double.NaN : sum / known;
  }

  /** The mean of the whole window, were the rest of it clean air. */
  double leastMean() {
    return sum / ring.length;
  }
}
