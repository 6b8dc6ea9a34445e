package sootline.procedure.nte;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sorts the seconds of a shift-day, and gathers those in the zone into events. */
final class Shift {
  private final NtePlan plan;
  private final int meters;
  private final List<Regeneration> signals;
  private final Steadiness steadiness;
  private final List<Event> events = new ArrayList<>();
  private final Map<Operation, Long> secondsOf = new EnumMap<>(Operation.class);
  private @Nullable Event open;
  private Operation operation = Operation.OUTSIDE;
  private String exclusion = "";
  private Point point = new Point(Double.NaN, Double.NaN);
  private long operationS;
  private long unreadInZoneS;

  Shift(NtePlan plan, int meters, List<Regeneration> signals) {
    this.plan = plan;
    this.meters = meters;
    this.signals = signals;
    steadiness = new Steadiness(meters, plan.zone().curve().maxTorqueNm());
  }

  void add(Second second) {
    point = new Point(second.speedRpm(), second.torqueNm());
    count(classify(second), 1);
    if (operation != Operation.IN_ZONE) {
      return;
    }
    if (open == null) {
      open = new Event(second.index(), meters, signals, plan.regeneration().keepVoid());
    }
    // One second in the limited region is over 5 % of ten.
    boolean limited = plan.zone().limits(point.rpm(), point.torqueNm());
    if (limited) {
      steadiness.interrupt();
    }
    open.add(second, limited, limited ? Highest.NONE : steadiness.add(second));
    if (open.seconds() == Event.SHORTEST_S) {
      events.add(open);
    }
  }

  /** Takes seconds in which the trace has no row. */
  void skip(long seconds) {
    if (seconds > 0) {
      count(Operation.NO_READING, seconds);
    }
  }

  /** Every candidate of 30 s or more. The last may still be running. */
  List<Event> events() {
    return events;
  }

  Steadiness steadiness() {
    return steadiness;
  }

  List<Regeneration> signals() {
    return signals;
  }

  Operation operation() {
    return operation;
  }

  long operationS() {
    return operationS;
  }

  /** Why the last excluded second was excluded. */
  String exclusion() {
    return exclusion;
  }

  Point point() {
    return point;
  }

  long secondsOf(Operation kind) {
    return secondsOf.getOrDefault(kind, 0L);
  }

  /** The seconds that would have counted, had every opacimeter given a reading. */
  long unreadInZoneS() {
    return unreadInZoneS;
  }

  private Operation classify(Second second) {
    if (Double.isNaN(point.rpm()) || Double.isNaN(point.torqueNm())) {
      return Operation.NO_READING;
    }
    if (!plan.zone().holds(point.rpm(), point.torqueNm())) {
      return second.everyMeterRead() ? Operation.OUTSIDE : Operation.NO_READING;
    }
    Optional<String> reason = plan.exclusions().reason(second);
    if (reason.isPresent()) {
      exclusion = reason.get();
      return Operation.EXCLUDED;
    }
    if (!second.everyMeterRead()) {
      unreadInZoneS++;
      return Operation.NO_READING;
    }
    return Operation.IN_ZONE;
  }

  private void count(Operation next, long seconds) {
    operationS = next == operation ? operationS + seconds : seconds;
    operation = next;
    secondsOf.merge(next, seconds, Long::sum);
    if (next != Operation.IN_ZONE && open != null) {
      open.close();
      open = null;
      steadiness.interrupt();
    }
  }
}
