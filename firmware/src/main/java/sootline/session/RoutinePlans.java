package sootline.session;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import sootline.calibration.Filter;
import sootline.calibration.FilterSet;
import sootline.calibration.Target;
import sootline.command.NotNow;
import sootline.input.Table;
import sootline.stack.qa.CalibrationError;
import sootline.stack.qa.Routine;

/** Makes a stack's routines from a command's arguments and the unit's filters. */
record RoutinePlans(FilterSet set, LocalDate today, double pathRatio) {
  private static final int AUDIT_FILTERS = 3;

  /** With no serial number, the middle filter of the set. */
  Routine daily(Table arguments) {
    List<Filter> all = require(1);
    Filter filter =
        arguments
            .text("serial")
            .map(serial -> find(arguments, "serial", serial))
            .orElse(all.get(all.size() / 2));
    return Routine.daily(step(filter), pathRatio);
  }

  Routine audit(Table arguments) {
    if (!arguments.has("aligned")) {
      throw arguments.missing("aligned", "look at the alignment mark, and give true or false");
    }
    List<Filter> filters =
        arguments.has("serials")
            ? arguments.texts("serials").stream()
                .map(serial -> find(arguments, "serials", serial))
                .toList()
            : require(AUDIT_FILTERS);
    if (filters.size() != AUDIT_FILTERS || Set.copyOf(filters).size() != AUDIT_FILTERS) {
      throw arguments.error(
          "serials", "must name three different filters: a low, a middle and a high one");
    }
    return Routine.audit(
        filters.stream().sorted(Comparator.comparing(Filter::certified)).map(this::step).toList(),
        arguments.whole("readings", CalibrationError.FEWEST, 5, CalibrationError.FEWEST),
        arguments.flag("aligned", false),
        pathRatio);
  }

  Routine zeroAlignment() {
    return Routine.zeroAlignment(pathRatio);
  }

  /** What a step has in the beam. */
  Target target(Routine.Step step) {
    if (step.beam() != Routine.Beam.FILTER) {
      return Target.ZERO;
    }
    return set.find(step.name())
        .filter(filter -> filter.certified() == step.certifiedPct())
        .map(Target::of)
        .orElseThrow(
            () -> new NotNow("the filter set has changed; end this routine, and begin it again"));
  }

  private List<Filter> require(int count) {
    if (set.filters().size() < count) {
      throw new NotNow(
          "this takes %d of the filter set, which has %d; enter the filters under Checks first"
              .formatted(count, set.filters().size()));
    }
    return set.filters();
  }

  private Filter find(Table arguments, String key, String serial) {
    String known = require(1).stream().map(Filter::serial).collect(Collectors.joining(", "));
    return set.find(serial)
        .orElseThrow(() -> arguments.error(key, "is not in the filter set; give one of " + known));
  }

  /** A filter is certified anew each year (Procedure 3, 10.2(2)). */
  private Routine.Step step(Filter filter) {
    if (today.isAfter(filter.date().plusYears(1))) {
      throw new NotNow(
          "the certificate of filter %s is over a year old; have it certified again, or take another"
              .formatted(filter.serial()));
    }
    return new Routine.Step(Routine.Beam.FILTER, filter.serial(), filter.certified());
  }
}
