package sootline.procedure.witness;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds where a meter repeats one figure for longer than its own noise explains: frozen anywhere,
 * or clipped at its highest reading. If a share p of the readings were repeats, just before or on
 * the whole, n more have the chance pⁿ, and −n·ln p is their surprise.
 */
final class Flats {
  private static final double SHORTEST_S = 1.5;
  private static final double FIRST_MOMENTS_S = 2;
  private static final double SHORTEST_AT_IDLE_S = 30;
  private static final double SHORTEST_IN_A_SURGE_S = 0.5;

  /** A lone reading that stands this far over both its neighbours does not lift the ceiling. */
  private static final double SPIKE_PCT = 2;

  private static final double FREEZE_SURPRISE = 16;
  private static final double CLIP_SURPRISE = 5.5;
  private static final double LEAST_REPEAT_SHARE = 0.05;
  private static final double MEMORY = 1.0 / 32;

  /** Noise that spans several digits turns the reading sharply round in this share of changes. */
  private static final double NOISY_SHARE = 0.08;

  private static final int FEWEST_CHANGES = 30;

  /** A reading with fewer moves in plain steps, whose highest is flat too. */
  private static final long FEWEST_CHANGES_A_SURGE = 20;

  private final Marks frozen = new Marks();
  private final Marks brieflyFrozen = new Marks();
  private final Marks atTop = new Marks();
  private double reading = Double.NaN;
  private double sinceS;
  private double lastS;
  private long repeats;
  private boolean underLoad;
  private double repeatShare = 0.2;
  private double shareBefore;
  private long soundRepeats;
  private double lastChange;
  private double digit = Double.POSITIVE_INFINITY;
  private long changes;
  private long turns;
  private double top = Double.NEGATIVE_INFINITY;
  private double topSurprise;
  private double topS;

  void add(double timeS, double next, boolean loaded) {
    if (next == reading) {
      repeats++;
      repeatShare += MEMORY * (1 - repeatShare);
    } else {
      change(timeS, next);
    }
    lastS = timeS;
    underLoad = loaded || (underLoad && repeats > 0);
  }

  /** The smallest change so far. */
  double digit() {
    return digit;
  }

  /** The last reading; NaN if there has been none. */
  double reading() {
    return reading;
  }

  /** Whether it has stood still but for a few readings in the first moments. */
  boolean dead() {
    return changes == 0 || (sinceS <= FIRST_MOMENTS_S && changes < FEWEST_CHANGES);
  }

  /**
   * The freezes so far. A meter that is quieter than its last digit may rest there, and has none.
   */
  Stream<Marks.Mark> freezes(List<Stretch> judged) {
    Marks running = new Marks();
    if (isFrozen()) {
      running.add(sinceS, lastS, reading);
    }
    List<Stretch> surges = judged.stream().filter(Stretch::surge).toList();
    return noisy()
        ? Stream.of(
                frozen.within(judged, 1),
                running.within(judged, 1),
                brieflyFrozen.within(surges, SHORTEST_IN_A_SURGE_S))
            .flatMap(marks -> marks)
        : Stream.empty();
  }

  /** The first flat of a highest reading that is held too often to be the smoke's own. */
  Optional<Marks.Mark> clip(List<Stretch> judged) {
    List<Stretch> surges = judged.stream().filter(Stretch::surge).toList();
    boolean inEverySurge =
        changes >= FEWEST_CHANGES_A_SURGE * surges.size()
            && surges.size() > 1
            && surges.stream()
                .allMatch(
                    surge -> atTop.within(List.of(surge), 2 * SHORTEST_S).findAny().isPresent());
    return inEverySurge || (noisy() && topSurprise >= CLIP_SURPRISE && topS >= SHORTEST_S)
        ? atTop.within(judged, 0).findFirst()
        : Optional.empty();
  }

  private void change(double timeS, double next) {
    boolean spike = repeats == 0 && Math.min(lastChange, reading - next) > SPIKE_PCT;
    if (reading > top && !spike) {
      top = reading;
      topSurprise = 0;
      topS = 0;
      atTop.clear();
    }
    if (repeats > 0) {
      endRun();
    }
    double change = next - reading;
    double size = Math.abs(change);
    if (size > 0) {
      changes++;
      digit = size < digit ? size : digit;
      boolean sharp =
          size > 1.6 * digit && Math.abs(lastChange) > 1.6 * digit && timeS - sinceS < SHORTEST_S;
      turns += sharp && change * lastChange < 0 ? 1 : 0;
      lastChange = change;
    }
    repeatShare -= MEMORY * repeatShare;
    shareBefore =
        Math.max(repeatShare, (double) soundRepeats / (double) (soundRepeats + changes + 1));
    reading = next;
    sinceS = timeS;
    repeats = 0;
  }

  private void endRun() {
    if (isFrozen()) {
      frozen.add(sinceS, lastS, reading);
    } else {
      if (lastS - sinceS >= SHORTEST_IN_A_SURGE_S && surprise() >= FREEZE_SURPRISE) {
        brieflyFrozen.add(sinceS, lastS, reading);
      }
      soundRepeats += repeats;
    }
    if (reading == top) {
      topSurprise += surprise();
      topS += lastS - sinceS;
      atTop.add(sinceS, lastS, top);
    }
  }

  private boolean isFrozen() {
    return lastS - sinceS >= (underLoad ? SHORTEST_S : SHORTEST_AT_IDLE_S)
        && surprise() >= FREEZE_SURPRISE;
  }

  private double surprise() {
    return -Math.log(Math.max(shareBefore, LEAST_REPEAT_SHARE)) * (double) repeats;
  }

  boolean noisy() {
    return changes >= FEWEST_CHANGES && (double) turns >= NOISY_SHARE * (double) changes;
  }
}
