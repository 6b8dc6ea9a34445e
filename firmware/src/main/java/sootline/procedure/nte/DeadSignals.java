package sootline.procedure.nte;

import java.util.Optional;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Value;
import sootline.smoke.Decimals;

/**
 * Doubts smoke over the limit that is outside the zone only by a speed or torque which has died. A
 * bus logger then holds the last figure, and a pick-up reads 0.
 */
final class DeadSignals {
  /** A signal is alive in a trace if it has moved in so many seconds, and in most of them. */
  private static final int FEWEST_CHANGES = 30;

  private final Zone zone;
  private final Limit limit;
  private final Signal speed = new Signal("speed", "rpm");
  private final Signal torque = new Signal("torque", "N·m");

  private final class Signal {
    private final String name;
    private final String unit;
    private final Sliding smoke = new Sliding(Event.SHORTEST_S);
    private double last = Double.NaN;
    private int stillS;
    private long changes;
    private long briefRests;
    private Optional<String> finding = Optional.empty();

    Signal(String name, String unit) {
      this.name = name;
      this.unit = unit;
    }

    /** {@code decides} if the other signal would put this second in the zone, and this does not. */
    void add(Second second, double figure, boolean absurd, boolean decides, double opacityPct) {
      boolean still = Math.abs(figure - last) < Decimals.NOISE;
      stillS = still ? stillS + 1 : 0;
      changes += still ? 0 : 1;
      briefRests += still && stillS < 3 ? 1 : 0;
      last = figure;
      if (!decides || !(still || absurd)) {
        smoke.clear();
        return;
      }
      smoke.add(opacityPct);
      Value worst = limit.at(smoke.leastMean());
      if (finding.isEmpty() && smoke.full() && worst.overLimit()) {
        finding =
            Optional.of(
                "%s stands still at %.0f %s from %d s on, which keeps smoke out of the zone; there, %s"
                    .formatted(
                        name,
                        figure,
                        unit,
                        second.index() - Math.max(stillS, smoke.widthS()),
                        worst.excess()));
      }
    }

    Optional<String> finding() {
      return finding.filter(words -> changes >= FEWEST_CHANGES && changes > 2 * briefRests);
    }
  }

  DeadSignals(NtePlan plan) {
    zone = plan.zone();
    limit = plan.transientLimit();
  }

  void add(Second second, Point point, boolean inZone, double opacityPct) {
    if (!Double.isNaN(point.rpm() + point.torqueNm())) {
      boolean stopped = point.rpm() < ExclusionWatch.RUNNING_RPM;
      speed.add(
          second,
          point.rpm(),
          stopped,
          !inZone && zone.mayHold(Double.NaN, point.torqueNm()),
          opacityPct);
      torque.add(
          second,
          point.torqueNm(),
          false,
          !inZone && zone.mayHold(point.rpm(), Double.NaN),
          opacityPct);
    }
  }

  Optional<Doubt> doubt() {
    return speed.finding().or(torque::finding).map(Gaps::ofEngineSignal);
  }
}
