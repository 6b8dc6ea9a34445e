package sootline.procedure.nte;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.Columns;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/** Operation to which the limits do not apply: 86.1370(a), (f) and (j). */
record Exclusions(
    boolean egr,
    ColdLine manifold,
    ColdLine coolant,
    List<double[]> starting,
    List<double[]> emergency) {
  private static final int MOST_SPANS = 500;
  private static final Rule COLD =
      Rule.that("nte.cold_exclusion", "Cold exclusion", "channels recorded", "40 CFR 86.1370(f)");
  private static final Group LINES =
      Zone.GROUP
          .table("cold", "Cold operation", "Cold operation (defaults unconfirmed)")
          .helped(
              "Cold is a temperature in F of at most (bar absolute + offset) / slope. The defaults are unconfirmed");
  private static final Key<Boolean> EGR =
      Key.flag(Group.ENGINE, "egr", "Exhaust gas recirculation")
          .help("cold operation is then excluded");
  private static final Key<List<double[]>> STARTING =
      spans("starting", "Engine starting", "[[0, 20]]");
  private static final Key<List<double[]>> EMERGENCY =
      spans("emergency_aecd", "Emergency-vehicle AECD active", "[[300, 420]]");
  private static final Key<Double> MANIFOLD_OFFSET = offset("manifold", 7.75);
  private static final Key<Double> MANIFOLD_SLOPE = slope("manifold", 0.0875);
  private static final Key<Double> COOLANT_OFFSET = offset("coolant", 9.8889);
  private static final Key<Double> COOLANT_SLOPE = slope("coolant", 0.0778);
  static final List<Key<?>> KEYS =
      List.of(
          EGR,
          STARTING,
          EMERGENCY,
          ExclusionWatch.CONFIRMED,
          MANIFOLD_OFFSET,
          MANIFOLD_SLOPE,
          COOLANT_OFFSET,
          COOLANT_SLOPE);

  /** Why a second is excluded. */
  enum Reason {
    STARTING("engine starting"),
    EMERGENCY("emergency-vehicle AECD"),
    COLD("cold operation");

    final String words;

    Reason(String words) {
      this.words = words;
    }
  }

  /** Cold is a temperature in °F of at most (P + offset) / slope, with P in bar absolute. */
  record ColdLine(String channel, double offsetBar, double barPerF) {
    boolean holds(Second second) {
      double bar = second.mean(Channels.MANIFOLD_PRESSURE) / 100;
      return Decimals.atMost(Units.fahrenheit(second.mean(channel)), (bar + offsetBar) / barPerF);
    }
  }

  static Exclusions of(Entries sheet) {
    return new Exclusions(
        sheet.get(EGR),
        new ColdLine(Channels.MANIFOLD_TEMP, sheet.get(MANIFOLD_OFFSET), sheet.get(MANIFOLD_SLOPE)),
        new ColdLine(Channels.COOLANT_TEMP, sheet.get(COOLANT_OFFSET), sheet.get(COOLANT_SLOPE)),
        sheet.get(STARTING),
        sheet.get(EMERGENCY));
  }

  /** Why a second is excluded, if any part of it is. */
  Optional<Reason> reason(Second second) {
    if (second.mean(Channels.STARTING) > 0 || touches(starting, second)) {
      return Optional.of(Reason.STARTING);
    }
    if (second.mean(Channels.EMERGENCY_AECD) > 0 || touches(emergency, second)) {
      return Optional.of(Reason.EMERGENCY);
    }
    return egr && (manifold.holds(second) || coolant.holds(second))
        ? Optional.of(Reason.COLD)
        : Optional.empty();
  }

  /** An EGR engine's cold operation shows only in its pressure and one of its temperatures. */
  Optional<Criterion> judge(Columns columns) {
    if (!egr) {
      return Optional.empty();
    }
    List<String> channels = columns.channels();
    boolean recorded =
        channels.contains(Channels.MANIFOLD_PRESSURE)
            && Stream.of(manifold.channel, coolant.channel).anyMatch(channels::contains);
    return Optional.of(
        recorded
            ? COLD.pass()
            : COLD.lacking(
                "engine.egr needs the columns manifold_pressure_kpa, and manifold_temp_c or coolant_temp_c; record them, or leave engine.egr out to judge cold operation too"));
  }

  private static boolean touches(List<double[]> spans, Second second) {
    for (int i = 0; i < spans.size(); i++) {
      if (spans.get(i)[0] < second.index() + 1 && spans.get(i)[1] > second.index()) {
        return true;
      }
    }
    return false;
  }

  private static Key<List<double[]>> spans(String stem, String label, String example) {
    return Key.<List<double[]>>of(
            Zone.GROUP,
            stem,
            label,
            Measure.SECONDS,
            List.of(),
            (table, key, unused) -> {
              List<double[]> spans = table.pairs(key);
              if (spans.size() > MOST_SPANS
                  || spans.stream().anyMatch(span -> span[1] <= span[0])) {
                throw table.error(
                    key,
                    "must list at most "
                        + MOST_SPANS
                        + " spans, each as [start, later end] in seconds");
              }
              return spans;
            })
        .example(example)
        .help("from and until, counted from the trace's first row")
        .ofTheDay();
  }

  private static Key<Double> offset(String place, double usual) {
    return Key.figure(
            LINES,
            place + "_offset",
            "Offset for the " + place,
            Measure.unwritten("bar"),
            -100,
            100)
        .byDefault(usual);
  }

  private static Key<Double> slope(String place, double usual) {
    return Key.figure(
            LINES,
            place + "_slope",
            "Slope for the " + place,
            Measure.unwritten("bar/°F"),
            0.001,
            10)
        .byDefault(usual);
  }
}
