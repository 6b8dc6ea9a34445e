package sootline.tracefile.columns;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import sootline.input.BadInput;

/** Has a file's times read as moments of the calendar, and notes how the file writes them. */
public final class Dating {
  private final ZoneId zone;
  private final Optional<Mapping.DateOrder> order;
  private Optional<ZoneOffset> firstOffset = Optional.empty();
  private boolean anyWithoutOffset;

  /** Says that a date can be read in two ways, and no order is given. */
  public static final class OrderOpen extends BadInput {
    private static final long serialVersionUID = 1L;

    public OrderOpen(BadInput error) {
      super(String.valueOf(error.getMessage()));
    }
  }

  /** {@code zone} is that of times that have no offset. */
  public Dating(ZoneId zone, Optional<Mapping.DateOrder> order) {
    this.zone = zone;
    this.order = order;
  }

  public ZoneId zone() {
    return zone;
  }

  public Optional<Mapping.DateOrder> order() {
    return order;
  }

  public void noteOffset(int seconds) {
    if (firstOffset.isEmpty() && Math.abs(seconds) <= ZoneOffset.MAX.getTotalSeconds()) {
      firstOffset = Optional.of(ZoneOffset.ofTotalSeconds(seconds));
    }
  }

  public void noteNoOffset() {
    anyWithoutOffset = true;
  }

  public Optional<ZoneOffset> firstOffset() {
    return firstOffset;
  }

  public boolean anyWithoutOffset() {
    return anyWithoutOffset;
  }
}
