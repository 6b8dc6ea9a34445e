package sootline.smoke;

/**
 * The Beer-Lambert law, for opacity in percent and paths in metres. A reading of 100 % or more
 * counts as 100 %.
 */
public final class Opacity {
  private Opacity() {}

  /** Ns = 100·(1 − (1 − Nm/100)^(Ls/Lm)). A negative reading stays as it was measured. */
  public static double atPath(double opacityPct, double measuredPathM, double standardPathM) {
    if (opacityPct >= 100) {
      return 100;
    }
    if (opacityPct <= 0 || measuredPathM == standardPathM) {
      return opacityPct;
    }
    return 100 * (1 - Math.pow(1 - opacityPct / 100, standardPathM / measuredPathM));
  }

  /** k = −ln(1 − N/100)/L, which is infinite at 100 %. */
  public static double extinctionPerM(double opacityPct, double pathM) {
    return -Math.log1p(-Math.min(opacityPct, 100) / 100) / pathM;
  }

  /** N = 100·(1 − e^(−kL)). */
  public static double ofExtinction(double extinctionPerM, double pathM) {
    return -100 * Math.expm1(-extinctionPerM * pathM);
  }
}
