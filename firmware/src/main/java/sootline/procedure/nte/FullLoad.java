package sootline.procedure.nte;

import java.util.List;
import java.util.Optional;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.smoke.Channels;
import sootline.smoke.Units;

/** Asks whether the lug curve, which draws the zone, is that of the engine in the trace. */
final class FullLoad {
  private static final Key<Boolean> CONFIRMED =
      Key.confirmation(
          Group.ENGINE,
          "power_confirmed",
          "Lug curve confirmed",
          "the lug curve, the torque and their units are right");
  static final List<Key<?>> KEYS = List.of(CONFIRMED);

  private static final Rule AGREES =
      Rule.that("engine.power", "Lug curve", "agrees with the engine", Rule.OURS);

  /** A slip between N·m and lb·ft, or between kW and hp, is 26 % one way and 34 % the other. */
  private static final double TOLERANCE = 0.2;

  private static final double OPEN_PCT = 95;
  private static final int LASTING_S = 20;

  /** An engine that never gave this share of its curve's torque may have another's curve. */
  private static final double LIGHT_SHARE = 0.55;

  private final LugCurve curve;

  /**
   * The time on end that is outside the zone, but in one that the engine's own torque would draw.
   */
  private int keptOutS;

  private int longestKeptOutS;
  private double highestNm;
  private Optional<String> finding = Optional.empty();
  private int oddS;

  FullLoad(NtePlan plan) {
    curve = plan.zone().curve();
    double ratedKw = plan.ratedKw();
    double curveKw = curve.maxPower().powerKw();
    if (Math.abs(curveKw / ratedKw - 1) > TOLERANCE) {
      finding =
          Optional.of(
              "the lug curve gives %.0f kW, but rated power is %.0f kW"
                  .formatted(curveKw, ratedKw));
    }
  }

  void add(Second second, boolean inZone) {
    double rpm = second.speedRpm();
    double torqueNm = second.torqueNm();
    if (finding.isPresent() || Double.isNaN(torqueNm)) {
      return;
    }
    boolean inRange = rpm >= curve.lowRpm() && rpm <= curve.highRpm();
    highestNm = Math.max(highestNm, torqueNm);
    boolean working = (inRange || Double.isNaN(rpm)) && torqueNm > Zone.LEAST_SHARE * highestNm;
    keptOutS = working && !inZone ? keptOutS + 1 : 0;
    longestKeptOutS = Math.max(longestKeptOutS, keptOutS);
    boolean strong =
        torqueNm > (1 + TOLERANCE) * curve.maxTorqueNm()
            || Units.powerKw(rpm, torqueNm) > (1 + TOLERANCE) * curve.maxPower().powerKw();
    boolean weak =
        inRange
            && second.mean(Channels.THROTTLE) >= OPEN_PCT
            && torqueNm < (1 - TOLERANCE) * curve.at(rpm).torqueNm();
    if (!Double.isNaN(rpm)) {
      oddS = strong || weak ? oddS + 1 : 0;
    }
    if (oddS >= LASTING_S) {
      finding =
          Optional.of(
              "at %d s the engine gave %.0f N·m%s, where the lug curve has %.0f"
                  .formatted(
                      second.index(),
                      torqueNm,
                      weak ? " at full throttle" : "",
                      curve.at(rpm).torqueNm()));
    }
  }

  Optional<Doubt> doubt() {
    return finding
        .or(this::neverLoaded)
        .map(words -> Doubt.of(AGREES, words + "; check the units of both").unless(CONFIRMED));
  }

  private Optional<String> neverLoaded() {
    return highestNm < LIGHT_SHARE * curve.maxTorqueNm() && longestKeptOutS >= Steadiness.WIDTH_S
        ? Optional.of(
            "the engine never gave over %.0f N·m of the lug curve's %.0f, and worked where only a lower curve would count its smoke"
                .formatted(highestNm, curve.maxTorqueNm()))
        : Optional.empty();
  }
}
