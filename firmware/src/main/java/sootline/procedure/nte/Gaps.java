package sootline.procedure.nte;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sootline.procedure.key.Key;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;

/** Weighs the time that may have been in the zone and lacks a reading. */
final class Gaps {
  /** An event runs on across a gap of this length. */
  static final int LONGEST_BRIDGED_S = 3;

  private static final Key<Boolean> CONFIRMED =
      Key.confirmation(
          Zone.GROUP,
          "pauses_confirmed",
          "Pauses in the record confirmed",
          "the engine was off, or outside the zone, whenever speed or torque is missing or stands still");
  static final List<Key<?>> KEYS = List.of(CONFIRMED);

  private static final Rule COVERAGE =
      Rule.that("nte.coverage", "Time that may lie in the zone", "read", "40 CFR 86.1370(d)(1)");
  private static final double MOST_UNREAD_PCT = 1;
  private static final double MOST_BRIDGED_PCT = 20;

  /** The longer gaps of one kind. */
  private static final class Tally {
    long totalS;
    long longestS;
    long longestFromS;
  }

  /** A window over all time that may be in the zone, as if no gap had broken it. */
  private record Unbroken(Sliding smoke, Limit limit) {}

  private final Tally ofSmoke = new Tally();
  private final Tally ofEngine = new Tally();
  private final List<Unbroken> windows = new ArrayList<>();
  private long bridgedS;
  private long lastBreakS = Long.MIN_VALUE / 2;
  private boolean breakOfEngine;
  private Optional<Doubt> hidden = Optional.empty();

  Gaps(NtePlan plan) {
    windows.add(new Unbroken(new Sliding(Event.SHORTEST_S), plan.transientLimit()));
    if (plan.steadyTest()) {
      windows.add(new Unbroken(new Sliding(Steadiness.WIDTH_S), plan.steadyLimit()));
    }
  }

  void bridged(long seconds) {
    bridgedS += seconds;
  }

  /** Takes more of a gap that is too long to bridge, and is {@code runS} long so far. */
  void unread(long seconds, long runS, long fromS, boolean engineRead) {
    Tally tally = engineRead ? ofSmoke : ofEngine;
    tally.totalS += seconds;
    if (runS > tally.longestS) {
      tally.longestS = runS;
      tally.longestFromS = fromS;
    }
  }

  /** Takes a second of an event. */
  void follow(long index, double opacityPct) {
    for (Unbroken window : windows) {
      window.smoke.add(opacityPct);
      if (hidden.isEmpty()
          && index - lastBreakS < window.smoke.widthS()
          && window.smoke.full()
          && window.limit.at(window.smoke.mean()).overLimit()) {
        Doubt doubt =
            Doubt.of(
                COVERAGE,
                "a break at %d s keeps smoke out of the events; across it, %s"
                    .formatted(lastBreakS, window.limit.at(window.smoke.mean()).excess()));
        hidden = Optional.of(breakOfEngine ? doubt.unless(CONFIRMED) : doubt);
      }
    }
  }

  /** Takes a second that ended an event, though it may have been in the zone. */
  void followBreak(long index, double opacityPct, boolean engineRead) {
    lastBreakS = index;
    breakOfEngine = !engineRead;
    follow(index, opacityPct);
  }

  /** The engine has surely left the zone. */
  void leave() {
    windows.forEach(window -> window.smoke.clear());
  }

  List<Doubt> doubts(long inZoneS) {
    List<Doubt> doubts = new ArrayList<>();
    doubt(ofSmoke, inZoneS, "opacity", "lie in the zone").ifPresent(doubts::add);
    hidden.ifPresent(doubts::add);
    if (100.0 * (double) bridgedS
        > MOST_BRIDGED_PCT * (double) Math.max(inZoneS + bridgedS, Event.SHORTEST_S)) {
      doubts.add(
          Doubt.of(
              COVERAGE,
              "%d of %d s in the zone lack a reading; mend the link that drops them"
                  .formatted(bridgedS, inZoneS + bridgedS)));
    }
    doubt(ofEngine, inZoneS, "speed or torque", "may lie in the zone")
        .ifPresent(doubt -> doubts.add(doubt.unless(CONFIRMED)));
    return doubts;
  }

  static Doubt ofEngineSignal(String finding) {
    return Doubt.of(COVERAGE, finding + ". Check that signal").unless(CONFIRMED);
  }

  private static Optional<Doubt> doubt(Tally tally, long inZoneS, String channel, String place) {
    return tally.longestS >= Event.SHORTEST_S
            || 100.0 * (double) tally.totalS > MOST_UNREAD_PCT * (double) (inZoneS + tally.totalS)
        ? Optional.of(
            Doubt.of(
                COVERAGE,
                "%d s that %s lack a reading of %s, %d of them from %d s on; any 30 s there could be over the limit"
                    .formatted(tally.totalS, place, channel, tally.longestS, tally.longestFromS)))
        : Optional.empty();
  }
}
