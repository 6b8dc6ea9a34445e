package sootline.procedure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import sootline.procedure.key.Group;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.procedure.witness.Testimony;

/** Sets the doubts of a test against the confirmations in its sheet. */
record Weighing(Sheet sheet, List<Doubt> doubts) {
  /** Those that stand, each naming its meter: the gravest of each rule and meter. */
  List<Doubt> open() {
    return firstOfEach(
        doubts.stream().filter(doubt -> !isSettled(doubt)), doubt -> doubt.rule().id());
  }

  /** One for each confirmation that was used. */
  List<Doubt> settled() {
    return firstOfEach(
        doubts.stream().filter(this::isSettled), doubt -> doubt.settledBy().orElseThrow().path());
  }

  /** Where the engine {@code fails}, a doubt that could only hide smoke becomes a warning. */
  List<Criterion> criteria(boolean fails, List<String> warnings) {
    List<Criterion> criteria = new ArrayList<>();
    List<Doubt> open = open();
    for (Doubt doubt : open) {
      if (fails && doubt.reach() == Doubt.Reach.PASS) {
        criteria.add(doubt.rule().notRecorded(doubt.message()));
        warnings.add("the smoke may be worse than it shows: " + doubt.message());
      } else {
        criteria.add(
            doubt
                .rule()
                .lacking(
                    doubt.message()
                        + doubt
                            .settledBy()
                            .map(key -> ". If it is true, set " + key.path() + " = true")
                            .orElse("")));
      }
    }
    for (SheetMeter meter : sheet.meters()) {
      if (meter.kind() != SheetMeter.Kind.FILTER
          && open.stream()
              .noneMatch(
                  doubt ->
                      doubt.meter() == meter.number() && doubt.rule().equals(Testimony.RESPONSE))) {
        criteria.add(Testimony.RESPONSE.pass().about(meter.nameAmong(sheet.meters())));
      }
    }
    return criteria;
  }

  private List<Doubt> firstOfEach(Stream<Doubt> some, Function<Doubt, String> kind) {
    Map<String, Doubt> first = new LinkedHashMap<>();
    some.sorted(Comparator.comparing(doubt -> doubt.reach() != Doubt.Reach.EITHER))
        .forEach(doubt -> first.putIfAbsent(doubt.meter() + kind.apply(doubt), named(doubt)));
    return List.copyOf(first.values());
  }

  private Doubt named(Doubt doubt) {
    String name = doubt.meter() == 0 ? "" : meterOf(doubt).nameAmong(sheet.meters());
    return name.isEmpty()
        ? doubt
        : new Doubt(
            doubt.rule(),
            name + ": " + doubt.message(),
            doubt.settledBy(),
            doubt.reach(),
            doubt.meter());
  }

  private boolean isSettled(Doubt doubt) {
    return doubt
        .settledBy()
        .map(
            key ->
                (key.group().equals(Group.METER) ? meterOf(doubt).entries() : sheet.entries())
                    .get(key))
        .orElse(false);
  }

  private SheetMeter meterOf(Doubt doubt) {
    return sheet.meters().get(doubt.meter() - 1);
  }
}
