package sootline.procedure.nte;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sootline.procedure.Account;
import sootline.procedure.rule.Doubt;
import sootline.procedure.witness.Stretch;

/** Sorts the seconds of a shift-day, and gathers those in the zone into events. */
final class Shift {
  /** No engine's speed leaps by this much in a second while its torque stays as it was. */
  static final double SPIKE_RPM = 300;

  /** What a second lacks, though it may lie in the zone. */
  private enum Lack {
    OPACITY,
    ENGINE,
    /** It has no row only because the logger's clock jitters or is slow. */
    NOTHING
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
  private record Unread(long index, Lack lack, double[] opacities) {}

  private final NtePlan plan;
  private final int meters;
  private final List<Regeneration> signals;
  private final Steadiness steadiness;
  private final Gaps gaps;
  private final ExclusionWatch exclusions;
  private final FullLoad fullLoad;
  private final DeadSignals deadSignals;
  private final ShiftAccount account;
  private final List<Event> events = new ArrayList<>();
  private final List<Stretch> steadySpells = new ArrayList<>();
  private final Map<Operation, Long> secondsOf = new EnumMap<>(Operation.class);

  /** The newest seconds, while it is not known whether an event runs on across them. */
  private final List<Unread> waiting = new ArrayList<>();

  private @Nullable Event open;
  private Operation operation = Operation.OUTSIDE;
  private String exclusion = "";
  private Point point = new Point(Double.NaN, Double.NaN);
  private long operationS;
  private long gapS;

  Shift(NtePlan plan, int meters, List<Regeneration> signals) {
    this.plan = plan;
    this.meters = meters;
    this.signals = signals;
    steadiness = new Steadiness(meters, plan.zone().curve().maxTorqueNm());
    gaps = new Gaps(plan);
    exclusions = new ExclusionWatch(plan);
    deadSignals = new DeadSignals(plan);
    fullLoad = new FullLoad(plan);
    account = new ShiftAccount(plan);
  }

  void add(Second second) {
    Point before = point;
    boolean wasInZone = operation == Operation.IN_ZONE;
    point = new Point(second.speedRpm(), second.torqueNm());
    boolean engineRead = !Double.isNaN(point.rpm() + point.torqueNm());
    boolean inZone = plan.zone().mayHold(point.rpm(), point.torqueNm());
    double leapRpm = Math.abs(point.rpm() - before.rpm());
    boolean spike =
        wasInZone
            && !inZone
            && leapRpm > SPIKE_RPM
            && Math.abs(point.torqueNm() / before.torqueNm() - 1) < 0.1;
    Optional<Exclusions.Reason> reason =
        inZone ? plan.exclusions().reason(second) : Optional.empty();
    if (reason.isPresent()) {
      exclusion = reason.get().words;
      leave(Operation.EXCLUDED, ShiftAccount.of(reason.get()), second, false);
    } else if (!inZone && !spike) {
      // Torque that drops out for a second, at a steady speed, may be the sensor's doing.
      boolean flicker = wasInZone && leapRpm < SPIKE_RPM / 3;
      boolean read = engineRead && second.everyMeterRead();
      leave(read ? Operation.OUTSIDE : Operation.NO_READING, ShiftAccount.OUTSIDE, second, flicker);
    } else if (spike || !engineRead || !second.everyMeterRead()) {
      miss(
          new Unread(
              second.index(),
              engineRead && !spike ? Lack.OPACITY : Lack.ENGINE,
              second.opacities()));
    } else {
      work(second);
    }
    double opacityPct = worst(second.opacities());
    fullLoad.add(second, inZone);
    deadSignals.add(second, point, inZone, opacityPct);
    exclusions.add(
        second,
        reason,
        operation == Operation.IN_ZONE,
        inZone ? opacityPct : Double.NaN,
        signals.stream().anyMatch(signal -> signal.activeShare() > 0));
  }

  /** Takes seconds in which the trace has no row, from one on. */
  void skip(long fromS, long seconds, boolean jitter) {
    double[] none = new double[meters];
    Arrays.fill(none, Double.NaN);
    long singly = Math.min(seconds, Event.SHORTEST_S);
    for (long i = 0; i < singly; i++) {
      miss(new Unread(fromS + i, jitter ? Lack.NOTHING : Lack.ENGINE, none));
    }
    if (seconds > singly) {
      gapS += seconds - singly;
      count(Operation.NO_READING, seconds - singly);
      gaps.unread(seconds - singly, gapS, fromS + seconds - gapS, false);
      account.add(ShiftAccount.UNREAD, seconds - singly, Double.NaN);
    }
  }

  /** Settles the seconds that still wait when the trace ends. */
  void finish() {
    settle(false);
  }

  /** Every candidate of 30 s or more. The last may still be running. */
  List<Event> events() {
    return events;
  }

  /** In a steady-state test, the spells in the zone that are too short to be events. */
  List<Stretch> steadySpells() {
    return Stream.concat(steadySpells.stream(), Stream.ofNullable(open).flatMap(this::steadySpell))
        .toList();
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

  /** How long the present operation has lasted; in the zone, across its short gaps too. */
  long operationS() {
    return operation == Operation.IN_ZONE && open != null ? open.seconds() : operationS;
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

  List<Doubt> doubts() {
    return Stream.of(
            gaps.doubts(secondsOf(Operation.IN_ZONE)).stream(),
            deadSignals.doubt().stream(),
            exclusions.doubt().stream(),
            fullLoad.doubt().stream())
        .flatMap(Function.identity())
        .toList();
  }

  Account account() {
    return account.of(
        events, Optional.ofNullable(open).filter(spell -> spell.seconds() < Event.SHORTEST_S));
  }

  private void work(Second second) {
    settle(true);
    count(Operation.IN_ZONE, 1);
    Event event = opened(second.index());
    // One second in the limited region is over 5 % of ten.
    boolean limited = plan.zone().limits(point.rpm(), point.torqueNm());
    if (limited) {
      steadiness.interrupt();
    }
    event.add(second, limited, limited ? Highest.NONE : steadiness.add(second));
    grew(event, second.index(), second.opacities());
  }

  private void leave(Operation next, Account.Heading heading, Second second, boolean flicker) {
    settle(false);
    close();
    count(next, 1);
    account.add(heading, 1, worst(second.opacities()));
    if (flicker) {
      gaps.followBreak(second.index(), worst(second.opacities()), false);
    } else {
      gaps.leave();
    }
  }

  private void miss(Unread second) {
    count(second.lack == Lack.NOTHING ? operation : Operation.NO_READING, 1);
    waiting.add(second);
    if (++gapS > Gaps.LONGEST_BRIDGED_S) {
      close();
      waiting.forEach(
          each -> gaps.unread(1, gapS, second.index + 1 - gapS, each.lack == Lack.OPACITY));
      drop();
    }
  }

  /** A short gap joins an event that goes on after it, or that it is known to be a part of. */
  private void settle(boolean inZoneNext) {
    boolean known = waiting.stream().allMatch(each -> each.lack == Lack.OPACITY);
    if (open != null ? inZoneNext || known : inZoneNext && known) {
      for (Unread second : waiting) {
        Event event = opened(second.index);
        event.bridge(second.opacities, second.lack != Lack.NOTHING);
        steadiness.bridge();
        gaps.bridged(second.lack == Lack.NOTHING ? 0 : 1);
        grew(event, second.index, second.opacities);
      }
      waiting.clear();
    }
    drop();
    gapS = 0;
  }

  private void drop() {
    for (Unread second : waiting) {
      gaps.followBreak(second.index, worst(second.opacities), second.lack == Lack.OPACITY);
      account.add(
          second.lack == Lack.NOTHING ? ShiftAccount.OUTSIDE : ShiftAccount.UNREAD,
          1,
          worst(second.opacities));
    }
    waiting.clear();
  }

  private Event opened(long index) {
    if (open == null) {
      open = new Event(index, meters, signals, plan.regeneration().keepVoid());
    }
    return open;
  }

  private void grew(Event event, long index, double[] opacities) {
    gaps.follow(index, worst(opacities));
    if (event.seconds() == Event.SHORTEST_S) {
      events.add(event);
    }
  }

  private void close() {
    if (open != null) {
      if (open.seconds() < Event.SHORTEST_S) {
        account.addBrief(open);
        steadySpell(open).forEach(steadySpells::add);
      }
      open.close();
      open = null;
      steadiness.interrupt();
    }
  }

  private Stream<Stretch> steadySpell(Event spell) {
    return plan.steadyTest()
            && spell.seconds() >= Steadiness.WIDTH_S
            && spell.seconds() < Event.SHORTEST_S
        ? Stream.of(
            Stretch.of(
                "a steady point",
                (double) spell.startS(),
                (double) (spell.startS() + spell.seconds())))
        : Stream.empty();
  }

  private void count(Operation next, long seconds) {
    operationS = next == operation ? operationS + seconds : seconds;
    operation = next;
    secondsOf.merge(next, seconds, Long::sum);
  }

  /** The highest of the meters that were read; NaN if none was. */
  private static double worst(double[] opacities) {
    double worst = Double.NaN;
    for (double each : opacities) {
      worst = Double.isNaN(worst) || each > worst ? each : worst;
    }
    return worst;
  }
}
