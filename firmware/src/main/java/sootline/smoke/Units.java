package sootline.smoke;

/** Conversions between the regulations' units and those of a trace. */
public final class Units {
  public static final double KW_PER_HP = 0.7456999;
  public static final double NM_PER_LB_FT = 1.3558179483;
  public static final double M_PER_INCH = 0.0254;
  public static final double KPA_PER_INHG = 3.386389;

  private Units() {}

  public static double powerKw(double speedRpm, double torqueNm) {
    return speedRpm * torqueNm * (Math.PI / 30_000);
  }

  public static double fahrenheit(double celsius) {
    return celsius * 1.8 + 32;
  }
}
