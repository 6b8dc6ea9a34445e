package sootline.procedure.locomotive;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import sootline.input.Table;
import sootline.procedure.rule.Criterion;
import sootline.smoke.Notch;

/** The times in mode of 1033.520(g). A mode may be under 3 minutes only in one of these cycles. */
enum RampedCycle {
  LINE_HAUL(1000, 600, 600, 520, 520, 416, 352, 304, 144, 111, 600),
  SWITCH(0, 600, 600, 868, 861, 406, 252, 252, 1080, 144, 576);

  static final String PARAGRAPH = "40 CFR 1033.520(e)(4), (g)";

  /** (e)(2) gives a sample's end this much room. */
  private static final double TOLERANCE_S = 5;

  /** By the notch's code, from dynamic brake up. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Integer> seconds;

  RampedCycle(Integer... seconds) {
    this.seconds = List.of(seconds);
  }

  static double shortestS(Position position) {
    return Stream.of(values())
        .mapToDouble(cycle -> cycle.leastS(position))
        .filter(leastS -> leastS > 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The modes that are too short for whichever cycle these come nearest to. */
  static List<Criterion> shortfalls(List<NotchMode> modes) {
    return modes.stream().allMatch(mode -> mode.seconds() + 1 >= LocomotivePlan.MODE_S)
        ? List.of()
        : Stream.of(values())
            .map(cycle -> cycle.failed(modes))
            .min(Comparator.comparingInt(List::size))
            .orElseThrow();
  }

  private List<Criterion> failed(List<NotchMode> modes) {
    return modes.stream()
        .map(
            mode ->
                LocomotivePlan.duration(leastS(mode.position()), PARAGRAPH)
                    .judge(mode.seconds())
                    .about(mode.position().words() + " of the " + Table.word(this) + " cycle"))
        .filter(Criterion::failed)
        .toList();
  }

  private double leastS(Position position) {
    return Notch.ofCode(position.code())
        .map(
            notch ->
                Math.max(0, seconds.get(notch.code() - Notch.DYNAMIC_BRAKE.code()) - TOLERANCE_S))
        .orElse(0.0);
  }
}
