package sootline.monitor;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sootline.calibration.Meter;
import sootline.provisioning.MonitorSettings;
import sootline.provisioning.MonitorSettings.Watch;
import sootline.store.BlockMean;

/** One meter's smoke, second by second: which seconds count, their block means, and the alarm. */
final class StackWatch {
  /** A technician handles the beam before the command and after the check. */
  private static final int HANDLING_S = 30;

  /** How long a filter or a cover that was left in the beam is still taken for one. */
  private static final int LEFT_IN_BEAM_S = 600;

  private static final double SAME_LEVEL_PCT = 2;

  private final Meter meter;
  private final int blockS;
  private final int closingDelayS;
  private final RecentSeconds seconds;
  private final Threshold high;
  private long count;
  private int sinceCheckS = LEFT_IN_BEAM_S;
  private double checkLevelPct = Double.NaN;
  private double peakPct = Double.NaN;
  private @Nullable BlockMean lastBlock;
  private Worth lastWorth = Worth.NONE;

  /** What a second of opacity is worth. */
  enum Worth {
    OK,
    /** Smoke, from a meter that has failed a check. */
    FLAGGED,
    CHECK,
    NONE
  }

  StackWatch(Meter meter, Supplier<MonitorSettings> settings) {
    this.meter = meter;
    this.blockS = settings.get().blockS();
    // A block closes late, so that a check just after it can still discount its last seconds.
    this.closingDelayS = Math.min(HANDLING_S, blockS / 10);
    this.seconds = new RecentSeconds(blockS + closingDelayS);
    this.high = Threshold.above(settings, Watch.HIGH_OPACITY);
  }

  Meter meter() {
    return meter;
  }

  /** Takes one second's mean, NaN if there was no reading. */
  Worth next(double opacityPct, Monitor.Beam beam, Alarms alarms) {
    Worth worth = worth(opacityPct, beam);
    double smoke = worth == Worth.OK || worth == Worth.FLAGGED ? opacityPct : Double.NaN;
    seconds.add(worth == Worth.OK ? smoke : Double.NaN);
    count++;
    lastWorth = worth;
    alarms.judge(
        new Alarms.Key("high-opacity", meter.name()),
        high,
        smoke,
        () ->
            String.format(
                "Mean %s is %.1f %%, over the limit of %.1f %%; look at the engine",
                meter.name(), high.mean(), high.settings().limit()));
    return worth;
  }

  private Worth worth(double opacityPct, Monitor.Beam beam) {
    if (beam != Monitor.Beam.ON_STACK) {
      if (beam == Monitor.Beam.HANDLED && sinceCheckS > 0) {
        seconds.discount(HANDLING_S);
        high.discount(HANDLING_S);
      }
      sinceCheckS = beam == Monitor.Beam.HANDLED ? 0 : LEFT_IN_BEAM_S;
      checkLevelPct = Double.NaN;
      return Worth.CHECK;
    }
    sinceCheckS = Math.min(LEFT_IN_BEAM_S, sinceCheckS + 1);
    if (sinceCheckS == 1) {
      checkLevelPct = meter.lastCheckLevelPct();
    } else if (Math.abs(opacityPct - checkLevelPct) > SAME_LEVEL_PCT) {
      checkLevelPct = Double.NaN;
    }
    if (sinceCheckS <= HANDLING_S
        || (sinceCheckS < LEFT_IN_BEAM_S && !Double.isNaN(checkLevelPct))) {
      return Worth.CHECK;
    }
    return Double.isNaN(opacityPct) ? Worth.NONE : meter.flagged() ? Worth.FLAGGED : Worth.OK;
  }

  /** The block that closes with the second that ended at this time, if one does. */
  Optional<BlockMean> closeBlock(Instant end) {
    if (count < blockS || count % blockS != closingDelayS) {
      return Optional.empty();
    }
    DoubleSummaryStatistics good = seconds.summary(closingDelayS, blockS);
    boolean any = good.getCount() > 0;
    lastBlock =
        new BlockMean(
            meter.name(),
            end.minusSeconds((long) blockS + closingDelayS),
            any ? good.getAverage() : Double.NaN,
            any ? good.getMax() : Double.NaN,
            good.getCount() / (double) blockS);
    return Optional.of(lastBlock);
  }

  Worth lastWorth() {
    return lastWorth;
  }

  Optional<BlockMean> lastBlock() {
    return Optional.ofNullable(lastBlock);
  }

  /** Takes one reading for the peak hold. */
  void sample(double opacityPct, Monitor.Beam beam) {
    if (beam == Monitor.Beam.HANDLED) {
      resetPeak();
    } else if (beam == Monitor.Beam.ON_STACK
        && sinceCheckS > HANDLING_S
        && (sinceCheckS >= LEFT_IN_BEAM_S || Double.isNaN(checkLevelPct))) {
      peakPct = Double.isNaN(peakPct) ? opacityPct : Math.max(peakPct, opacityPct);
    }
  }

  double peakPct() {
    return peakPct;
  }

  void resetPeak() {
    peakPct = Double.NaN;
  }
}
