package sootline.procedure.nte;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.input.Table;
import sootline.procedure.Columns;
import sootline.procedure.Criterion;
import sootline.procedure.Information;
import sootline.procedure.Rule;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/** Operation to which the limits do not apply: 86.1370(a), (f) and (j). */
record Exclusions(
    boolean egr, ColdLine manifold, ColdLine coolant, List<Span> starting, List<Span> emergency) {

  private static final int MOST_SPANS = 500;
  private static final Rule COLD =
      Rule.that("nte.cold_exclusion", "Cold exclusion", "channels recorded", "40 CFR 86.1370(f)");

  /** Cold is a temperature in °F of at most (P + offset) / slope, with P in bar absolute. */
  record ColdLine(String channel, double offsetBar, double barPerF) {
    static ColdLine of(Table table, String stem, String channel, double offset, double slope) {
      return new ColdLine(
          channel,
          table.number(stem + "_offset", -100, 100).orElse(offset),
          table.number(stem + "_slope", 0.001, 10).orElse(slope));
    }

    boolean holds(Second second) {
      double bar = second.mean(Channels.MANIFOLD_PRESSURE) / 100;
      return Decimals.atMost(Units.fahrenheit(second.mean(channel)), (bar + offsetBar) / barPerF);
    }
  }

  /** Seconds from the trace's first row. */
  record Span(double startS, double endS) {}

  static Exclusions of(Information.Group engine, Table nte) {
    Table cold = nte.table("cold");
    return new Exclusions(
        engine.flag("egr", "Exhaust gas recirculation"),
        ColdLine.of(cold, "manifold", Channels.MANIFOLD_TEMP, 7.75, 0.0875),
        ColdLine.of(cold, "coolant", Channels.COOLANT_TEMP, 9.8889, 0.0778),
        spans(nte, "starting_s"),
        spans(nte, "emergency_aecd_s"));
  }

  /** Why a second is excluded, if any part of it is. */
  Optional<String> reason(Second second) {
    if (second.mean(Channels.STARTING) > 0 || touches(starting, second)) {
      return Optional.of("engine starting");
    }
    if (second.mean(Channels.EMERGENCY_AECD) > 0 || touches(emergency, second)) {
      return Optional.of("emergency-vehicle AECD");
    }
    return egr && (manifold.holds(second) || coolant.holds(second))
        ? Optional.of("cold operation")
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
                "engine.egr needs the columns manifold_pressure_kpa, and manifold_temp_c or"
                    + " coolant_temp_c; record them, or leave egr out to judge cold operation too"));
  }

  private static boolean touches(List<Span> spans, Second second) {
    for (int i = 0; i < spans.size(); i++) {
      if (spans.get(i).startS < second.index() + 1 && spans.get(i).endS > second.index()) {
        return true;
      }
    }
    return false;
  }

  private static List<Span> spans(Table table, String key) {
    List<Span> spans = table.pairs(key).stream().map(pair -> new Span(pair[0], pair[1])).toList();
    if (spans.size() > MOST_SPANS || spans.stream().anyMatch(span -> span.endS <= span.startS)) {
      throw table.error(
          key, "must list at most " + MOST_SPANS + " spans, each as [start, later end] in seconds");
    }
    return spans;
  }
}
