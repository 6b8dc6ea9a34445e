package sootline.calc;

import sootline.procedure.nte.LugCurve;
import sootline.procedure.nte.Point;

/**
 * Turns a transient schedule's percentages into one engine's speed and torque: 40 CFR 86.1333.
 *
 * @param otto an Otto-cycle engine reaches its maximum test speed at 100 %, a diesel at 112 %
 */
public record Denormaliser(LugCurve curve, double idleRpm, double maxTestRpm, boolean otto) {
  public Point at(double speedPct, double torquePct) {
    double rpm = speedPct * (maxTestRpm - idleRpm) / (otto ? 100 : 112) + idleRpm;
    return new Point(rpm, curve.at(rpm).torqueNm() * torquePct / 100);
  }
}
