package sootline.procedure.dynamometer.cell;

import static sootline.procedure.dynamometer.cell.CycleText.CALIFORNIA;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Criterion;

/** Section 12: the air, the fuel and the engine's warm-up, as far as the sheet gives them. */
public final class Conditions {
  private static final Group AIR =
      Group.SHEET.table("conditions", "Conditions", "Conditions today").ofTheDay();
  private static final Group WARM_UP =
      Group.SHEET.table("warm_up", "Warm-up", "The engine's warm-up").ofTheDay();

  // Hotter air and lower pressure make more smoke. They are allowed, and earn nothing.
  private static final List<CellFigure> OF_THE_DAY =
      List.of(
          new CellFigure(
                  "conditions.intake_air", temperature("intake_air", "Intake air temperature", 77))
              .inBoth(Band.atLeast(68), "12(a)"),
          new CellFigure("conditions.fuel", temperature("fuel", "Fuel inlet temperature", 100))
              .inBoth(Band.between(90, 110), "12(a)"),
          new CellFigure(
                  "conditions.barometer",
                  Key.figure(AIR, "barometer", "Barometric pressure", Measure.IN_HG, 10, 40)
                      .typedIn(Measure.IN_HG, Measure.KPA)
                      .example(29.6))
              .inBoth(Band.atMost(31), "12(a)"));
  private static final CellFigure FULL_POWER = run("full_power", "Full-power run", 25, 30, "(iii)");
  private static final List<CellFigure> OTHERS =
      List.of(
          new CellFigure(
                  "conditions.air_sensor",
                  Key.figure(
                          AIR,
                          "air_sensor_distance",
                          "Air thermometer to engine",
                          Measure.IN,
                          0,
                          1e5)
                      .example(24))
              .in(CALIFORNIA, Band.atMost(48), "10(c)(5)(iii)"),
          run("cold_idle", "Cold idle", 2, 3, "(i)"),
          run("half_power", "Half-power run", 5, 7, "(ii)"),
          FULL_POWER);

  /** 12(c)(2)(iv). */
  private static final Key<Boolean> STABLE =
      Key.flag(WARM_UP, "temperatures_stable", "Oil and water temperatures stable")
          .help("stands in for the full-power run");

  public static final Key<Double> PRECONDITIONING =
      Key.figure(WARM_UP, "preconditioning", "Preconditioning", Measure.MINUTES, 0, 1e4)
          .example(10)
          .help("judged if the trace does not hold its start");

  private Conditions() {}

  public static List<Key<?>> keys(CycleText text) {
    List<Key<?>> keys = new ArrayList<>();
    Stream.concat(OF_THE_DAY.stream(), OTHERS.stream())
        .forEach(figure -> keys.add(figure.keyUnder(text)));
    keys.addAll(
        List.of(
            Key.figure(AIR, "humidity", "Intake air humidity", Measure.of("_g_kg", "g/kg"), 0, 200)
                .example(8.5),
            Key.figure(
                    AIR, "relative_humidity", "Intake air relative humidity", Measure.PCT, 0, 100)
                .example(45),
            Key.flag(AIR, "humidity_conditioned", "Humidity-conditioned air supply"),
            Key.text(AIR, "fuel_type", "Fuel", "ultra-low-sulfur diesel"),
            STABLE,
            PRECONDITIONING));
    return keys;
  }

  public static List<Criterion> judge(CycleText text, Entries sheet) {
    List<Criterion> criteria = new ArrayList<>();
    for (CellFigure figure : OF_THE_DAY) {
      figure
          .rule(text)
          .ifPresent(
              rule ->
                  criteria.add(rule.judgeIfGiven(sheet.get(figure.key()), figure.key().path())));
    }
    OTHERS.stream()
        .filter(figure -> !figure.equals(FULL_POWER) || !sheet.get(STABLE))
        .forEach(figure -> figure.judge(text, sheet).ifPresent(criteria::add));
    return criteria;
  }

  private static Key<Double> temperature(String stem, String label, int example) {
    return Key.figure(AIR, stem, label, Measure.FAHRENHEIT, -80, 302)
        .typedIn(Measure.FAHRENHEIT, Measure.CELSIUS)
        .example(example);
  }

  private static CellFigure run(String stem, String label, int leastMin, int mostMin, String step) {
    return new CellFigure(
            "warm_up." + stem,
            Key.figure(WARM_UP, stem, label, Measure.MINUTES, 0, 1e4).example(leastMin + 1))
        .in(CALIFORNIA, Band.between(leastMin, mostMin), "12(c)(2)" + step);
  }
}
