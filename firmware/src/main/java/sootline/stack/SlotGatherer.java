package sootline.stack;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sootline.smoke.Opacity;
import sootline.stack.Slots.Operating;
import sootline.stack.Slots.Quality;
import sootline.stack.qa.AssessmentLimits;

/** Averages readings into slots, at the exit path. A live unit and a file go through it alike. */
public final class SlotGatherer {
  /** Sums are whole millionths, so that they do not depend on how a number was parsed. */
  private static final double GRAIN = 1e6;

  private final SiteClock clock;
  private final double pathRatio;
  private final Consumer<Slots> closed;
  private @Nullable Slots period;
  private int slot;
  private long sum;
  private int count;
  private Quality quality = Quality.ABSENT;
  private Operating operating = Operating.UNKNOWN;

  /** {@code pathRatio} is the exit's path over the meter's; {@code closed} takes each period. */
  public SlotGatherer(SiteClock clock, double pathRatio, Consumer<Slots> closed) {
    this.clock = clock;
    this.pathRatio = pathRatio;
    this.closed = closed;
  }

  public void add(long timeS, double opacityPct, Quality worth, Operating state) {
    Slots open = period;
    if (open == null || timeS < open.startS() || timeS >= open.startS() + Slots.PERIOD_S) {
      flush();
      open = new Slots(clock.periodStart(timeS));
      period = open;
    }
    int place = (int) (timeS - open.startS()) / Slots.SLOT_S;
    if (place != slot) {
      endSlot(open);
      slot = place;
    }
    Quality given = worth.isSmoke() && Double.isNaN(opacityPct) ? Quality.ABSENT : worth;
    if (given.compareTo(quality) > 0) {
      quality = given;
      sum = 0;
      count = 0;
    }
    if (given == quality && given.isSmoke()) {
      sum += Math.round(Opacity.atPath(opacityPct, 1, pathRatio) * GRAIN);
      count++;
    }
    operating = state.compareTo(operating) > 0 ? state : operating;
  }

  /** The running period, without the slot that is being filled. */
  public Optional<Slots> running() {
    return Optional.ofNullable(period);
  }

  /** Closes the running period, whole or not. */
  public void flush() {
    Slots open = period;
    period = null;
    if (open != null) {
      endSlot(open);
      closed.accept(open);
    }
  }

  /** No smoke reads so far below zero, and such a mean would cancel real smoke. */
  private void endSlot(Slots open) {
    double mean = count == 0 ? Double.NaN : sum / GRAIN / count;
    boolean sunk = mean < -AssessmentLimits.DRIFT_PCT;
    open.put(slot, mean, sunk ? Quality.FLAGGED : quality, operating);
    quality = Quality.ABSENT;
    operating = Operating.UNKNOWN;
    sum = 0;
    count = 0;
  }
}
