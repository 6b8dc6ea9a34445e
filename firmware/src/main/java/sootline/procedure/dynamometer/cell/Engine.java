package sootline.procedure.dynamometer.cell;

import static sootline.procedure.key.Group.ENGINE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/**
 * The figures of an engine that shape its cycle.
 *
 * @param ratedRpm the reference speed: maximum test speed under part 1065
 * @param holdReferenceKw what the hold's power is judged against; NaN to take it from the trace
 */
public record Engine(
    double ratedKw,
    double ratedRpm,
    double intermediateRpm,
    double curbIdleRpm,
    double idleToleranceRpm,
    double holdReferenceKw) {
  private static final Key<Double> RATED_POWER =
      power("rated_power", "Rated power")
          .help("sets the standard path")
          .required("the test needs it to choose the standard path");
  private static final Key<Double> RATED_SPEED =
      neededSpeed("rated_speed", "Rated speed", 200, 2100);
  private static final Key<Double> PEAK_TORQUE_SPEED =
      neededSpeed("peak_torque_speed", "Peak-torque speed", 100, 1400);
  private static final Key<Double> IDLE_SPEED =
      neededSpeed("idle_speed", "Idle speed", 50, 650).help("curb idle");
  private static final Key<Double> IDLE_TOLERANCE =
      Key.figure(ENGINE, "idle_tolerance", "Idle tolerance", Measure.RPM, 1, 500).byDefault(50.0);
  private static final Key<Double> PRECONDITIONING_POWER =
      power("preconditioning_power", "Preconditioning power").ofTheDay();
  private static final Key<Double> TEST_SPEED =
      speed("max_test_speed", "Maximum test speed", 200, 2100).help("else rated speed");
  private static final Key<Double> MAPPED_POWER =
      power("max_mapped_power", "Maximum mapped power")
          .typedIn(Measure.KW, Measure.HP)
          .example(261)
          .help("else rated power");
  private static final Key<Boolean> POWER_CONFIRMED =
      Key.confirmation(
          ENGINE,
          "power_confirmed",
          "Rated power confirmed",
          "rated power and its unit are right, and the engine gave all that it can");

  /** The items of section 10(a) that no rule uses. */
  private static final List<Key<?>> SPECIFICATIONS =
      List.of(
          Key.figure(ENGINE, "rated_torque", "Rated maximum torque", Measure.LB_FT, 0, 1e6)
              .typedIn(Measure.LB_FT, Measure.NM)
              .example(1150),
          Key.figure(ENGINE, "displacement", "Displacement", Measure.of("_l", "L"), 0, 1e4)
              .example(10.8),
          speed("governed_speed", "Governed speed", 200, 2300),
          fuel("power", 122),
          fuel("torque", 98),
          Key.figure(
                  ENGINE, "max_air_flow", "Maximum air flow", Measure.of("_cfm", "ft³/min"), 0, 1e6)
              .example(820));

  private static final Rule POWER =
      Rule.between("engine.power", "Measured power against rated", 85, 115, "%", Rule.OURS);

  /** So far over its rating, an engine may belong to the next row of the path table. */
  private static final double STRONG_PCT = 108;

  public static List<Key<?>> keys(CycleText text) {
    List<Key<?>> keys =
        new ArrayList<>(
            List.of(RATED_POWER, RATED_SPEED, PEAK_TORQUE_SPEED, IDLE_SPEED, IDLE_TOLERANCE));
    keys.addAll(
        text == CycleText.PART_1065
            ? List.of(TEST_SPEED, MAPPED_POWER, PRECONDITIONING_POWER.help("only recorded"))
            : List.of(PRECONDITIONING_POWER.help("else the last minute of it in the trace")));
    keys.add(POWER_CONFIRMED);
    keys.addAll(SPECIFICATIONS);
    return keys;
  }

  public static Engine of(CycleText text, Entries sheet) {
    double ratedKw = sheet.get(RATED_POWER);
    double ratedRpm = sheet.get(sheet.has(TEST_SPEED) ? TEST_SPEED : RATED_SPEED);
    double intermediateRpm =
        Math.max(0.60 * ratedRpm, Math.min(0.75 * ratedRpm, sheet.get(PEAK_TORQUE_SPEED)));
    sheet
        .information()
        .note(ENGINE, "Intermediate speed", Decimals.text(intermediateRpm, 1) + " rpm");
    double referenceKw =
        text == CycleText.PART_1065
            ? sheet.getOr(MAPPED_POWER, ratedKw)
            : sheet.get(PRECONDITIONING_POWER);
    Engine engine =
        new Engine(
            ratedKw,
            ratedRpm,
            intermediateRpm,
            sheet.get(IDLE_SPEED),
            sheet.get(IDLE_TOLERANCE),
            referenceKw);
    if (engine.curbIdleRpm >= engine.releaseRpm()) {
      throw sheet.error(IDLE_SPEED, "is 85 % of rated speed or more; check both figures");
    }
    return engine;
  }

  /** The cycle's speeds follow from these, so with two of them swapped it cannot be driven. */
  public static void requirePlausible(Entries sheet) {
    if (sheet.get(PEAK_TORQUE_SPEED) > sheet.get(RATED_SPEED)) {
      throw sheet.error(
          PEAK_TORQUE_SPEED, "is over the rated speed; check whether the two are swapped");
    }
    if (sheet.get(IDLE_SPEED) >= sheet.get(PEAK_TORQUE_SPEED)) {
      throw sheet.error(IDLE_SPEED, "is not below the peak-torque speed; check both figures");
    }
  }

  /** Where the second acceleration ends. */
  public double releaseRpm() {
    return 0.85 * ratedRpm;
  }

  /** Where the third acceleration ends. */
  public double holdRpm() {
    return 0.95 * ratedRpm;
  }

  /** Below this the lug has begun. */
  public double lugRpm() {
    return ratedRpm - 50;
  }

  public double ratedNm() {
    return ratedKw / Units.powerKw(ratedRpm, 1);
  }

  public boolean idlesAt(double speedRpm) {
    return Decimals.atMost(Math.abs(speedRpm - curbIdleRpm), idleToleranceRpm);
  }

  /** Rated power chooses the path, so a slip of its unit changes every value. */
  public Optional<Doubt> doubtOfPower(double measuredKw, PathTable paths) {
    double pct = 100 * measuredKw / ratedKw;
    if (Double.isNaN(pct)
        || (POWER.band().holds(pct)
            && (pct <= STRONG_PCT || paths.pathM(measuredKw) == paths.pathM(ratedKw)))) {
      return Optional.empty();
    }
    String message =
        "the engine gave %s at full load, but the sheet rates it at %s; check the units of rated power and of torque"
            .formatted(words(measuredKw), words(ratedKw));
    return Optional.of(Doubt.of(POWER, message).unless(POWER_CONFIRMED).ofEitherVerdict());
  }

  private static String words(double kw) {
    return Math.round(kw / Units.KW_PER_HP) + " hp (" + Math.round(kw) + " kW)";
  }

  private static Key<Double> power(String stem, String label) {
    return Key.figure(ENGINE, stem, label, Measure.KW, 0.07, 1e5)
        .typedIn(Measure.HP, Measure.KW)
        .example(350);
  }

  private static Key<Double> speed(String stem, String label, double least, int example) {
    return Key.figure(ENGINE, stem, label, Measure.RPM, least, 20_000).example(example);
  }

  private static Key<Double> neededSpeed(String stem, String label, double least, int example) {
    return speed(stem, label, least, example).required("the test needs it to find the modes");
  }

  private static Key<Double> fuel(String at, int example) {
    return Key.figure(
            ENGINE,
            "fuel_at_max_" + at,
            "Fuel consumption at maximum " + at,
            Measure.of("_lb_h", "lb/h"),
            0,
            1e5)
        .example(example);
  }
}
