package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.procedure.Limit;
import sootline.procedure.Value;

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
    if (plan.rules().smoke() == CycleRules.Smoke.POOLED_READINGS) {
      return Value.of(limit, mean(readings.stream()));
    }
    return Value.worstOf(
        limit,
        IntStream.rangeClosed(1, meters)
            .mapToObj(meter -> mean(readings.stream().filter(each -> each.meter() == meter)))
            .toList());
  }

  private static double mean(Stream<HalfSecond> readings) {
    return readings.mapToDouble(HalfSecond::value).average().orElse(Double.NaN);
  }
}
