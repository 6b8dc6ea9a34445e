package sootline.hal.sim;

import java.util.Set;
import sootline.hal.sim.SimulatedCell.Fault;

/**
 * What a meter's faults do to its reading of the smoke. They spare its checks, so that only the
 * trace can give them away.
 */
final class FaultyReading {
  private static final double LOADED_PCT = 20;
  private static final double BELOW_ZERO_PCT = 2;
  private static final double DROPOUT_S = 3;
  private static final double DROPOUT_EVERY_S = 20;

  private double heldPct = Double.NaN;

  /** Gives the reading, or NaN for none. */
  double of(
      double soundPct,
      Set<Fault> faults,
      SimulatedEngine engine,
      double pathLengthM,
      double seconds) {
    boolean frozen =
        faults.contains(Fault.STUCK_METER)
            || (faults.contains(Fault.FREEZING_METER) && engine.throttlePct() > LOADED_PCT);
    if (!frozen || Double.isNaN(heldPct)) {
      heldPct = soundPct;
    }
    double pct = heldPct;
    if (faults.contains(Fault.CLIPPED_METER)) {
      pct = Math.min(pct, engine.ratedOpacityPct(pathLengthM));
    }
    if (faults.contains(Fault.BELOW_ZERO)) {
      pct -= engine.ratedOpacityPct(pathLengthM) + BELOW_ZERO_PCT;
    }
    boolean dropped = faults.contains(Fault.DROPOUTS) && seconds % DROPOUT_EVERY_S < DROPOUT_S;
    return dropped ? Double.NaN : pct;
  }
}
