package sootline.smoke;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Treats doubles as the decimals that people wrote, so that 2.3 − 0.3 is exactly 2. */
public final class Decimals {
  /** Differences under this are binary noise, also between times counted from 1970. */
  public static final double NOISE = 5e-7;

  private Decimals() {}

  public static boolean atMost(double value, double bound) {
    return value <= bound + NOISE;
  }

  public static boolean atLeast(double value, double bound) {
    return value >= bound - NOISE;
  }

  public static boolean under(double value, double bound) {
    return value < bound - NOISE;
  }

  public static boolean over(double value, double bound) {
    return value > bound + NOISE;
  }

  /** Rounds once, half to even (40 CFR 1065.20(e)). */
  public static double round(double value, int decimals) {
    return Double.isFinite(value) ? rounded(value, decimals).doubleValue() : value;
  }

  /** The number with at most so many decimals, and no trailing zeros. */
  public static String text(double value, int decimals) {
    return Double.isFinite(value)
        ? rounded(value, decimals).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(9, RoundingMode.HALF_EVEN)
        .setScale(decimals, RoundingMode.HALF_EVEN);
  }
}
