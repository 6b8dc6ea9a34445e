package sootline.procedure.nte;

import java.util.Optional;
import sootline.procedure.key.Key;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;

/**
 * Asks whether an engine could really have been starting, cold or regenerating as long as it says.
 */
final class ExclusionWatch {
  static final Key<Boolean> CONFIRMED =
      Key.confirmation(
          Zone.GROUP,
          "exclusions_confirmed",
          "Excluded time confirmed",
          "the signals that exclude time were right");

  private static final Rule BELIEVABLE =
      Rule.that("nte.exclusions", "Excluded time", "believable", Rule.OURS);
  private static final int LONGEST_START_S = 30;
  private static final int LONGEST_UNENDED_S = 300;
  private static final int LONGEST_REGENERATION_S = 2 * 3600;

  /** An open sensor reads the bottom of J1939's scale, −40 °C; a shorted one the top. */
  private static final double OPEN_SENSOR_C = -39;

  private static final double HIGHEST_BOOST_KPA = 400;
  private static final double LARGEST_FALL_C = 20;
  static final double RUNNING_RPM = 200;

  /** Coolant under load warms by more than this within so long. */
  private static final double LEAST_WARMING_C = 2;

  private static final int WARMING_S = 300;

  private final Exclusions exclusions;
  private final Limit limit;
  private final Sliding smoke = new Sliding(Event.SHORTEST_S);
  private int flaggedS;
  private double flaggedPct;
  private Optional<String> finding = Optional.empty();
  private long lastIndex;
  private long lastWorkingS = Long.MIN_VALUE / 2;
  private int startingS;
  private int regeneratingS;
  private int unwarmedS;
  private double coolantMarkC = Double.NaN;
  private double warmestC = Double.NEGATIVE_INFINITY;
  private double manifoldC = Double.NaN;
  private double manifoldFellFromC = Double.NaN;

  ExclusionWatch(NtePlan plan) {
    exclusions = plan.exclusions();
    limit = plan.transientLimit();
  }

  /**
   * Takes every second, with the reason if it is excluded, and its smoke if it lies in the zone.
   */
  void add(
      Second second,
      Optional<Exclusions.Reason> reason,
      boolean counts,
      double zonePct,
      boolean regenerating) {
    followFlags(regenerating || second.mean(Channels.EMERGENCY_AECD) > 0, zonePct);
    if (exclusions.egr()) {
      followTemperatures(second);
    }
    regeneratingS = regenerating ? regeneratingS + 1 : 0;
    if (regeneratingS > LONGEST_REGENERATION_S) {
      find(second, "regeneration has been active for over 2 hours");
    }
    switch (reason.orElse(Exclusions.Reason.EMERGENCY)) {
      case STARTING -> watchStart(second);
      case COLD -> watchCold(second);
      case EMERGENCY -> {}
    }
    lastWorkingS = counts ? second.index() : lastWorkingS;
    startingS = second.speedRpm() < RUNNING_RPM ? 0 : startingS;
    lastIndex = second.index();
  }

  Optional<Doubt> doubt() {
    return finding
        .or(this::unended)
        .map(
            words ->
                Doubt.of(
                        BELIEVABLE,
                        words + "; check that signal, as the time that it excludes is not judged")
                    .unless(CONFIRMED));
  }

  private void followFlags(boolean flagged, double zonePct) {
    flaggedS = flagged ? flaggedS + 1 : 0;
    smoke.add(flagged ? zonePct : Double.NaN);
    flaggedPct = flagged ? Math.max(flaggedPct, smoke.leastMean()) : 0;
  }

  /** A flag that is never seen to clear may be stuck. */
  private Optional<String> unended() {
    return flaggedS > LONGEST_UNENDED_S && limit.at(flaggedPct).overLimit()
        ? Optional.of(
            "regeneration or an emergency AECD is flagged from %d s to the end, over smoke that is above the limit"
                .formatted(lastIndex - flaggedS + 1))
        : Optional.empty();
  }

  private void followTemperatures(Second second) {
    boolean stopped = second.speedRpm() < RUNNING_RPM || second.index() - lastIndex > WARMING_S;
    double coolantC = second.mean(Channels.COOLANT_TEMP);
    warmestC = stopped ? Double.NEGATIVE_INFINITY : coolantC > warmestC ? coolantC : warmestC;
    double nextC = second.mean(Channels.MANIFOLD_TEMP);
    if (stopped || nextC > manifoldFellFromC - LARGEST_FALL_C / 2) {
      manifoldFellFromC = Double.NaN;
    } else if (manifoldC - nextC > LARGEST_FALL_C) {
      manifoldFellFromC = manifoldC;
    }
    manifoldC = Double.isNaN(nextC) ? manifoldC : nextC;
  }

  private void watchStart(Second second) {
    if (second.index() - lastWorkingS <= 1) {
      find(second, "the engine is said to be starting, though it was at work a second before");
    } else if (++startingS > LONGEST_START_S) {
      find(
          second,
          "the engine is said to be starting, after "
              + LONGEST_START_S
              + " s of that at working speed and load");
    }
  }

  private void watchCold(Second second) {
    double coolantC = second.mean(Channels.COOLANT_TEMP);
    if (second.mean(Channels.MANIFOLD_PRESSURE) > HIGHEST_BOOST_KPA) {
      find(
          second,
          "manifold pressure reads "
              + Decimals.text(second.mean(Channels.MANIFOLD_PRESSURE), 0)
              + " kPa, which makes any engine cold");
    } else if (exclusions.manifold().holds(second)
        && (manifoldC <= OPEN_SENSOR_C || !Double.isNaN(manifoldFellFromC))) {
      find(
          second,
          "the manifold's temperature has jumped to "
              + Decimals.text(manifoldC, 0)
              + " °C under load");
    } else if (exclusions.coolant().holds(second)) {
      unwarmedS =
          coolantC < coolantMarkC + LEAST_WARMING_C && coolantC > coolantMarkC - LARGEST_FALL_C
              ? unwarmedS + 1
              : 0;
      coolantMarkC = unwarmedS == 0 ? coolantC : coolantMarkC;
      if (coolantC <= OPEN_SENSOR_C
          || coolantC < warmestC - LARGEST_FALL_C
          || unwarmedS > WARMING_S) {
        find(
            second,
            "the coolant "
                + (unwarmedS > WARMING_S ? "stays at " : "has fallen to ")
                + Decimals.text(coolantC, 0)
                + " °C under load");
      }
    }
  }

  private void find(Second second, String words) {
    finding = finding.or(() -> Optional.of("at " + second.index() + " s " + words));
  }
}
