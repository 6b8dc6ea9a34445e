package sootline.procedure.witness;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Finds a reading far quieter than the same meter's has been at idle. That is all that shows of a
 * freeze or a ceiling when the logger adds a little noise of its own. Noise is measured where the
 * reading turns round, so that ramps, held samples and interpolated ones do not count as calm.
 */
final class Calms {
  private static final int FEWEST_IDLE_TURNS = 30;
  private static final double MEMORY = 1.0 / 256;

  /** A puff or a spike counts as no more than this many times the idle's noise. */
  private static final double LOUDEST = 2;

  /** Each turn that is quieter than this share of the idle's adds the difference to the proof. */
  private static final double CALM_SHARE = 0.6;

  private static final double CALM_PROOF = 10;
  private static final double SHORTEST_S = 3;
  private static final double TOP_SHARE = 0.65;
  private static final double TOP_PROOF = 3;

  /** Thicker smoke is over every limit, and takes a lamp's noise away with its light. */
  private static final double THICKEST_PCT = 60;

  private static final double THINNEST_PCT = 1;
  private static final double STEP_PCT = 0.25;
  private static final int STEPS_OF_A_TOP = 3;

  /** Fewer turns than this at one level are a spike or a peak, not a ceiling. */
  private static final int FEWEST_AT_TOP = 5;

  private final Marks calm = new Marks();
  private final int[] turnsAt = new int[(int) (THICKEST_PCT / STEP_PCT)];
  private final double[] loudnessAt = new double[turnsAt.length];
  private double reading = Double.NaN;
  private double lastChange;
  private double idleNoise;
  private double idlePct;
  private long idleTurns;
  private double proof;
  private double highestProof;
  private double sinceS;

  void add(double timeS, double next, boolean loaded) {
    double change = next - reading;
    if (change == 0) {
      return;
    }
    if (change * lastChange < 0) {
      double size = Math.abs(change - lastChange);
      if (loaded) {
        turnUnderLoad(timeS, size, reading + (change - lastChange) / 3);
      } else {
        turnAtIdle(timeS, size, next);
      }
    }
    lastChange = change;
    reading = next;
  }

  Stream<Marks.Mark> freezes(List<Stretch> judged) {
    return calm.within(judged, 1);
  }

  /** The highest level at which the reading dwelt, if it was too calm there. */
  OptionalDouble ceilingPct() {
    int top = turnsAt.length - 1;
    while (top >= STEPS_OF_A_TOP && turnsAt[top] < FEWEST_AT_TOP) {
      top--;
    }
    double shortfall = 0;
    for (int step = top; step > top - STEPS_OF_A_TOP; step--) {
      shortfall += TOP_SHARE * turnsAt[step] - loudnessAt[step];
    }
    return shortfall >= TOP_PROOF ? OptionalDouble.of(top * STEP_PCT) : OptionalDouble.empty();
  }

  private void turnAtIdle(double timeS, double size, double levelPct) {
    if (idleTurns >= FEWEST_IDLE_TURNS) {
      weigh(timeS, loudness(size, levelPct), levelPct);
    }
    if (proof >= CALM_PROOF / 4) {
      return;
    }
    double counted =
        ++idleTurns > FEWEST_IDLE_TURNS / 3 ? Math.min(size, LOUDEST * idleNoise) : size;
    double weight = Math.max(MEMORY, 1.0 / (double) idleTurns);
    idleNoise += weight * (counted - idleNoise);
    idlePct += weight * (levelPct - idlePct);
  }

  private void turnUnderLoad(double timeS, double size, double levelPct) {
    if (idleTurns < FEWEST_IDLE_TURNS || levelPct >= THICKEST_PCT) {
      return;
    }
    double loudness = loudness(size, levelPct);
    int step = (int) (Math.max(0, levelPct) / STEP_PCT);
    turnsAt[step]++;
    loudnessAt[step] += loudness;
    weigh(timeS, loudness, levelPct);
  }

  /** Some noise is in proportion to the smoke, so thinner smoke than the idle's may be quieter. */
  private double loudness(double size, double levelPct) {
    double thinner =
        Math.min(1, Math.max(THINNEST_PCT, levelPct) / Math.max(THINNEST_PCT, idlePct));
    return Math.min(LOUDEST, size / (idleNoise * thinner));
  }

  private void weigh(double timeS, double loudness, double levelPct) {
    if (proof == 0) {
      sinceS = timeS;
      highestProof = 0;
    }
    proof = Math.max(0, proof + CALM_SHARE - loudness);
    if (proof > highestProof) {
      highestProof = proof;
      if (proof >= CALM_PROOF && timeS - sinceS >= SHORTEST_S) {
        calm.add(sinceS, timeS, levelPct);
      }
    } else if (proof < highestProof - CALM_PROOF) {
      proof = 0;
    }
  }
}
