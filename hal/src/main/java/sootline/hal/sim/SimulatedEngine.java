package sootline.hal.sim;

import java.util.List;

/**
 * A turbocharged diesel on a dynamometer that holds its speed. It smokes with load, more at low
 * speed, and puffs while the boost lags behind the throttle.
 */
public final class SimulatedEngine {
  private static final double BOOST_LAG_S = 2.5;
  private static final double BOW_RPM = 170;

  private final Design design;
  private double throttlePct;
  private double boost;
  private double fromRpm;
  private double toRpm;
  private double rampS = 1;
  private double elapsedS;
  private double bowRpm;

  /** One point of the full-load curve. */
  public record Point(double rpm, double torqueNm) {}

  /**
   * An engine's figures.
   *
   * @param sootPerM the light absorption coefficient at full load and top speed
   */
  public record Design(double idleRpm, List<Point> fullLoad, double sootPerM) {}

  SimulatedEngine(Design design) {
    this.design = design;
    fromRpm = design.idleRpm();
    toRpm = design.idleRpm();
  }

  void drive(double throttle, double rpm, double seconds, boolean bowed) {
    fromRpm = rpm();
    toRpm = rpm;
    rampS = Math.max(seconds, 1e-3);
    elapsedS = 0;
    throttlePct = throttle;
    bowRpm = bowed ? BOW_RPM : 0;
  }

  void advance(double seconds) {
    elapsedS += seconds;
    boost += (throttlePct / 100 - boost) * -Math.expm1(-seconds / BOOST_LAG_S);
  }

  double rpm() {
    double done = Math.min(1, elapsedS / rampS);
    return fromRpm + (toRpm - fromRpm) * done - bowRpm * Math.sin(Math.PI * done);
  }

  double throttlePct() {
    return throttlePct;
  }

  /** Whether the governor alone holds the speed. */
  boolean idling() {
    return throttlePct == 0 && elapsedS >= rampS;
  }

  /** The smoke of the sound engine at full load and top speed. */
  double ratedOpacityPct(double pathLengthM) {
    return -100 * Math.expm1(-design.sootPerM() * pathLengthM);
  }

  double torqueNm() {
    List<Point> curve = design.fullLoad();
    int upper = 1;
    while (upper < curve.size() - 1 && curve.get(upper).rpm() < rpm()) {
      upper++;
    }
    Point low = curve.get(upper - 1);
    Point high = curve.get(upper);
    double share = (rpm() - low.rpm()) / (high.rpm() - low.rpm());
    return throttlePct / 100 * (low.torqueNm() + share * (high.torqueNm() - low.torqueNm()));
  }

  double absorptionPerM() {
    double load = throttlePct / 100;
    double slowness = 1 - rpm() / design.fullLoad().get(design.fullLoad().size() - 1).rpm();
    return design.sootPerM()
        * (0.25 + 0.75 * load * (1 + slowness) + 2 * Math.max(0, load - boost));
  }
}
