package sootline.procedure.field;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Whose limit a snap test is judged against. */
enum Jurisdiction {
  EPA("EPA420-F-99-024", 0, List.of(new Step(1990, 55)), 40),
  CALIFORNIA(
      "13 CCR 2182(a)", 0, List.of(new Step(1990, 40), new Step(1996, 30), new Step(2006, 20)), 5),
  NEW_YORK("6 NYCRR 217-5.3", 0, List.of(new Step(1973, 70), new Step(1990, 55)), 40),
  NEVADA("NAC 445B.7665", 1970, List.of(new Step(1976, 70), new Step(1990, 55)), 40);

  private static final Map<Integer, Double> RETROFIT_PCT = Map.of(2, 20.0, 3, 5.0);

  private final String text;
  private final int firstYear;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Step> steps;

  private final double latestPct;

  private record Step(int lastYear, double limitPct) {}

  /** A limit, and the rule that gives it. */
  record Standard(double limitPct, String source) {}

  Jurisdiction(String text, int firstYear, List<Step> steps, double latestPct) {
    this.text = text;
    this.firstYear = firstYear;
    this.steps = steps;
    this.latestPct = latestPct;
  }

  /** Empty for an engine that is older than the rule. */
  Optional<Standard> standard(int modelYear, int retrofitLevel) {
    if (modelYear < firstYear) {
      return Optional.empty();
    }
    Standard usual = byYear(modelYear);
    double retrofitPct = this == CALIFORNIA ? RETROFIT_PCT.getOrDefault(retrofitLevel, 100.0) : 100;
    return Optional.of(
        retrofitPct < usual.limitPct
            ? new Standard(
                retrofitPct, "13 CCR 2193(a), for a retrofit filter of level " + retrofitLevel)
            : usual);
  }

  private Standard byYear(int modelYear) {
    int from = firstYear;
    for (Step step : steps) {
      if (modelYear <= step.lastYear) {
        String years = (from == 0 ? "up" : String.valueOf(from)) + " to " + step.lastYear;
        return new Standard(step.limitPct, text + ", for model years " + years);
      }
      from = step.lastYear + 1;
    }
    return new Standard(latestPct, text + ", for model years from " + from);
  }
}
