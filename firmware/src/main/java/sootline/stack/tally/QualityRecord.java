package sootline.stack.tally;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import sootline.stack.SiteClock;
import sootline.stack.qa.Assessment;
import sootline.stack.qa.Assessment.Kind;
import sootline.stack.qa.Assessment.Outcome;

/**
 * What the logbook says of the monitor's control within a span.
 *
 * @param uncheckedDays those with operating time and no daily check
 * @param latestAudit the last that passed, up to the span's end
 */
public record QualityRecord(
    List<Assessment> assessments,
    List<OutOfControl> outOfControl,
    List<LocalDate> uncheckedDays,
    Optional<Assessment> latestAudit) {

  /** From the end of a failed assessment to that of the next passed one (Procedure 3, 3.1). */
  public record OutOfControl(Assessment failed, OptionalLong endS) {}

  static QualityRecord of(
      List<Assessment> all, ReportSpan span, SiteClock clock, Collection<DayTally> days) {
    List<OutOfControl> stretches = new ArrayList<>();
    Map<Kind, Assessment> failing = new EnumMap<>(Kind.class);
    Set<LocalDate> checked = new HashSet<>();
    Optional<Assessment> audit = Optional.empty();
    for (Assessment each : all) {
      if (each.outcome() == Outcome.FAILED) {
        failing.putIfAbsent(each.kind(), each);
      } else if (each.outcome() == Outcome.PASSED) {
        Optional.ofNullable(failing.remove(each.kind()))
            .ifPresent(
                failed -> stretches.add(new OutOfControl(failed, OptionalLong.of(each.timeS()))));
        audit = each.kind() == Kind.AUDIT && each.timeS() < span.toS() ? Optional.of(each) : audit;
      }
      if (each.kind() == Kind.DAILY && each.outcome() != Outcome.ABANDONED) {
        checked.add(clock.day(each.timeS()));
      }
    }
    failing
        .values()
        .forEach(failed -> stretches.add(new OutOfControl(failed, OptionalLong.empty())));
    return new QualityRecord(
        all.stream().filter(each -> span.holds(each.timeS())).toList(),
        stretches.stream()
            .filter(each -> each.failed.timeS() < span.toS())
            .filter(each -> each.endS.orElse(Long.MAX_VALUE) > span.fromS())
            .sorted(Comparator.comparingLong(each -> each.failed.timeS()))
            .toList(),
        days.stream()
            .filter(day -> day.operatingS() > 0 && !checked.contains(day.date()))
            .map(DayTally::date)
            .toList(),
        audit);
  }
}
