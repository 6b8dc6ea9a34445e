package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.procedure.dynamometer.chart.HalfSecond;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Value;
import sootline.procedure.witness.Stretch;

/** A, B and C of 86.884-14: the means of the cycles' chosen readings. */
record SmokeValues(CyclePlan plan, int meters) {
  private static final List<Function<Cycle, Stream<HalfSecond>>> CHOICES =
      List.of(Cycle::accelerationReadings, Cycle::lugReadings, Cycle::peakReadings);

  List<Value> of(List<Cycle> cycles) {
    List<Value> values = new ArrayList<>();
    for (int i = 0; i < CHOICES.size(); i++) {
      value(plan.limits().get(i), cycles.stream().flatMap(CHOICES.get(i)).toList())
          .ifPresent(values::add);
    }
    return values;
  }

  private Optional<Value> value(Limit limit, List<HalfSecond> readings) {
    // 86.884-14(e) pools the meters. 1065.1127 does not say so, and each must comply.
    return plan.part1065()
        ? Value.worstOf(limit, byMeter(readings))
        : Value.of(limit, mean(readings.stream()));
  }

  /** A cycle's accelerations and its lug, as far as they have ended. */
  Stream<Stretch> stretches(Cycle cycle) {
    String of = " of cycle " + cycle.number();
    return Stream.concat(
        cycle.span(Mode.ACCEL1, Mode.ACCEL3).stream()
            .map(
                span ->
                    new Stretch(
                        "the accelerations" + of,
                        span.startS(),
                        span.endS(),
                        true,
                        repeat(0, cycle))),
        cycle.span(Mode.LUG, Mode.LUG).stream()
            .map(
                span ->
                    new Stretch(
                        "the lug" + of, span.startS(), span.endS(), false, repeat(1, cycle))));
  }

  private Optional<Stretch.Repeat> repeat(int value, Cycle cycle) {
    return Optional.of(
        new Stretch.Repeat(
            plan.limits().get(value), byMeter(CHOICES.get(value).apply(cycle).toList())));
  }

  private List<Double> byMeter(List<HalfSecond> readings) {
    return IntStream.rangeClosed(1, meters)
        .mapToObj(meter -> mean(readings.stream().filter(each -> each.meter() == meter)))
        .toList();
  }

  private static double mean(Stream<HalfSecond> readings) {
    return readings.mapToDouble(HalfSecond::value).average().orElse(Double.NaN);
  }
}
