package sootline.stack.tally;

import java.util.Optional;
import sootline.stack.Cause;
import sootline.stack.Explanation;
import sootline.stack.JudgedPeriod;
import sootline.stack.Slots;
import sootline.stack.Slots.Operating;

/** Gives a period its explanation: a person's if there is one, or else what the readings show. */
final class Explainer {
  private static final Explanation UNKNOWN = Explanation.inferred(Cause.UNKNOWN, "");
  private static final Explanation START =
      Explanation.inferred(Cause.STARTUP_SHUTDOWN, "The source had just started");
  private static final Explanation UNRECORDED =
      Explanation.inferred(Cause.UNKNOWN, "No readings were recorded");
  private static final Explanation SILENT =
      Explanation.inferred(Cause.MONITOR, "The meter gave no reading");
  private static final Explanation CHECKED =
      Explanation.inferred(Cause.QUALITY_ASSURANCE, "The meter was being checked");
  private static final Explanation FLAGGED =
      Explanation.inferred(Cause.MONITOR, "The meter was out of control, or read far below zero");

  private final Logbook logbook;
  private Operating before = Operating.UNKNOWN;
  private long startedS = Long.MIN_VALUE;

  Explainer(Logbook logbook) {
    this.logbook = logbook;
  }

  /** Watches each period in turn for a start of the source. */
  void follow(Slots period) {
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      if (before == Operating.STOPPED && period.operating(slot) == Operating.RUNNING) {
        startedS = period.timeS(slot);
      }
      before = period.operating(slot);
    }
  }

  /** A period that begins no later than one period after a start belongs to the start. */
  Explanation ofExcess(JudgedPeriod period) {
    return given(Cause.Of.EXCESS, period.startS(), period.excess())
        .orElse(startedS >= period.startS() - Slots.PERIOD_S ? START : UNKNOWN);
  }

  Explanation ofDowntime(JudgedPeriod period) {
    return given(Cause.Of.DOWNTIME, period.startS(), period.counted())
        .orElse(
            switch (period.lack()) {
              case NONE -> SILENT;
              case CHECK -> CHECKED;
              case FLAGGED -> FLAGGED;
              case ABSENT, OK -> UNRECORDED;
            });
  }

  private Optional<Explanation> given(Cause.Of of, long startS, long slots) {
    for (long left = slots; left != 0; left &= left - 1) {
      Optional<Explanation> given =
          logbook.causeAt(of, startS + (long) Long.numberOfTrailingZeros(left) * Slots.SLOT_S);
      if (given.isPresent() && given.get().cause() != Cause.NOT_OPERATING) {
        return given;
      }
    }
    return Optional.empty();
  }

  /** A person's word that the source stood still in a minute. Any signal or smoke outweighs it. */
  Optional<Explanation> declaredStop(Slots period, int firstSlot) {
    for (int slot = firstSlot; slot < firstSlot + Slots.IN_MINUTE; slot++) {
      if (period.quality(slot).isSmoke() || period.operating(slot) == Operating.RUNNING) {
        return Optional.empty();
      }
    }
    return logbook
        .causeAt(Cause.Of.DOWNTIME, period.timeS(firstSlot))
        .filter(given -> given.cause() == Cause.NOT_OPERATING);
  }
}
