package sootline.stack;

import java.util.function.Consumer;

/**
 * Lays stored slots onto a site's periods. Each period comes out once and in order, however many
 * records hold parts of it, and also if none does.
 */
public final class PeriodGrid {
  private final Consumer<Slots> periods;
  private Slots present;
  private Slots next;

  /** {@code startS} is that of the first period. */
  public PeriodGrid(long startS, Consumer<Slots> periods) {
    this.periods = periods;
    present = new Slots(startS);
    next = new Slots(startS + Slots.PERIOD_S);
  }

  /** Takes slots in the order of their starts. */
  public void add(Slots slots) {
    closeUntil(slots.startS());
    present.absorb(slots);
    next.absorb(slots);
  }

  /** Passes on each period that is over by a time. */
  public void closeUntil(long timeS) {
    while (next.startS() <= timeS) {
      periods.accept(present);
      present = next;
      next = new Slots(present.startS() + Slots.PERIOD_S);
    }
  }
}
