package sootline.smoke;

/**
 * {@link Opacity#atPath} for millions of samples. Under 50 % it starts from a table of
 * transmittances and covers the small rest u with the binomial series of (1 − u)^r, which agrees
 * with the power function to 1e-9 points and costs a few multiplications.
 */
public final class PathConverter {
  private static final int NODES_PER_POINT = 16;
  private static final int TABLE_END_PCT = 50;
  private static final double LARGEST_TABLED_RATIO = 8;

  private final double measuredPathM;
  private final double standardPathM;
  private final double[] transmittedPct;
  private final double[] restScale;
  private final double c1;
  private final double c2;
  private final double c3;
  private final double c4;

  public PathConverter(double measuredPathM, double standardPathM) {
    this.measuredPathM = measuredPathM;
    this.standardPathM = standardPathM;
    double ratio = standardPathM / measuredPathM;
    int nodes = ratio == 1 || ratio > LARGEST_TABLED_RATIO ? 0 : TABLE_END_PCT * NODES_PER_POINT;
    transmittedPct = new double[nodes];
    restScale = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      double clearPct = 100 - (double) node / NODES_PER_POINT;
      transmittedPct[node] = 100 * Math.pow(clearPct / 100, ratio);
      restScale[node] = 1 / (clearPct * NODES_PER_POINT);
    }
    c1 = -ratio;
    c2 = c1 * (1 - ratio) / 2;
    c3 = c2 * (2 - ratio) / 3;
    c4 = c3 * (3 - ratio) / 4;
  }

  public double convert(double opacityPct) {
    double place = opacityPct * NODES_PER_POINT;
    if (place > 0 && place < transmittedPct.length) {
      int node = (int) place;
      double u = (place - node) * restScale[node];
      return 100 - transmittedPct[node] * (1 + u * (c1 + u * (c2 + u * (c3 + u * c4))));
    }
    return Opacity.atPath(opacityPct, measuredPathM, standardPathM);
  }
}
