package sootline.stack.tally;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import sootline.input.BadInput;
import sootline.stack.Cause;
import sootline.stack.Explanation;
import sootline.stack.JudgedPeriod;
import sootline.stack.JudgedPeriod.Standing;
import sootline.stack.PeriodGrid;
import sootline.stack.PeriodJudge;
import sootline.stack.SiteClock;
import sootline.stack.Slots;

/** Goes once through a span's periods. Its memory grows only with what the report lists. */
public final class Reckoning {
  private static final Explanation ON_WHAT_IT_HAS =
      Explanation.inferred(
          Cause.UNKNOWN, "Downtime, but over the limit on the readings that it has");
  private static final Explanation AFTER_A_GAP =
      Explanation.inferred(
          Cause.UNKNOWN, "Let off, but downtime earlier in the hour may have used the allowance");

  private final Logbook logbook;
  private final ReportSpan span;
  private final SiteClock clock;
  private final PeriodJudge judge;
  private final Explainer explainer;
  private final BiConsumer<Slots, JudgedPeriod> listener;
  private final Episodes episodes = new Episodes();
  private final NavigableMap<LocalDate, DayTally> days = new TreeMap<>();
  private boolean begun;
  private boolean anyData;
  private long validS;
  private long unsetClockS;
  private int letOff;

  private Reckoning(Logbook logbook, ReportSpan span, BiConsumer<Slots, JudgedPeriod> listener) {
    this.logbook = logbook;
    this.span = span;
    this.listener = listener;
    clock = logbook.siteAt(span.toS() - 1).clock();
    judge = new PeriodJudge(clock);
    explainer = new Explainer(logbook);
  }

  /**
   * The report of a span. Time without readings is downtime.
   *
   * @param logbook must have a site
   * @param listener takes each period that touches the span
   * @throws BadInput if nothing at all is known of the span
   */
  public static StackReport of(
      StackReadings readings,
      Logbook logbook,
      ReportSpan span,
      BiConsumer<Slots, JudgedPeriod> listener) {
    return new Reckoning(logbook, span, listener).report(readings);
  }

  private StackReport report(StackReadings readings) {
    // The hour before tells what is left of the allowance.
    long firstS = clock.periodStart(span.fromS()) - SiteClock.HOUR_S;
    long endS = firstS - Math.floorDiv(firstS - span.toS(), Slots.PERIOD_S) * Slots.PERIOD_S;
    PeriodGrid grid = new PeriodGrid(firstS, this::take);
    readings.each(firstS - Slots.PERIOD_S + 1, endS, grid::add);
    grid.closeUntil(endS);
    if (!anyData) {
      throw noData(clock, span.fromS(), span.toS());
    }
    return new StackReport(
        span,
        logbook.sitesIn(span),
        validS,
        letOff,
        unsetClockS,
        episodes.inOrder(),
        List.copyOf(days.values()),
        QualityRecord.of(logbook.assessments(), span, clock, days.values()));
  }

  public static BadInput noData(SiteClock clock, long fromS, long toS) {
    return new BadInput(
        "there are no readings from %s to %s; choose a span in which the monitor ran, or wait for a period to end"
            .formatted(clock.text(fromS), clock.text(toS)));
  }

  private void take(Slots period) {
    long inSpan = span.slotsOf(period.startS());
    long known = period.known();
    begun |= known != 0 || inSpan != 0;
    if (!begun) {
      return;
    }
    explainer.follow(period);
    long counted = withoutDeclaredStops(period, inSpan);
    JudgedPeriod judged = judge.next(period, counted, logbook.siteAt(period.startS()).limit());
    if (inSpan != 0) {
      anyData |= (known & inSpan) != 0;
      unsetClockS += period.clockUnset() ? JudgedPeriod.seconds(known & inSpan) : 0;
      count(judged, inSpan);
      listener.accept(period, judged);
    }
  }

  private long withoutDeclaredStops(Slots period, long inSpan) {
    long counted = PeriodJudge.operatingSlots(period);
    for (int slot = 0; slot < Slots.COUNT; slot += Slots.IN_MINUTE) {
      long minute = counted & PeriodJudge.minuteOf(slot);
      Optional<Explanation> stop =
          minute == 0 ? Optional.empty() : explainer.declaredStop(period, slot);
      if (stop.isPresent()) {
        counted &= ~minute;
        episodes.add(
            Episode.Kind.NOT_OPERATING, period.startS(), minute & inSpan, Double.NaN, stop.get());
      }
    }
    return counted;
  }

  private void count(JudgedPeriod period, long inSpan) {
    long startS = period.startS();
    long slots = period.counted() & inSpan;
    OffsetDateTime local = clock.at(startS);
    days.computeIfAbsent(local.toLocalDate(), DayTally::new).add(local.getHour(), period, inSpan);
    boolean down = period.standing() == Standing.DOWNTIME;
    if (down) {
      episodes.add(Episode.Kind.DOWNTIME, startS, slots, Double.NaN, explainer.ofDowntime(period));
    } else {
      validS += JudgedPeriod.seconds(slots);
    }
    if (period.standing() == Standing.EXCESS) {
      episodes.add(
          Episode.Kind.EXCESS,
          startS,
          period.excess() & inSpan,
          period.sizePct(),
          explainer.ofExcess(period));
    }
    letOff += period.standing() == Standing.LET_OFF && slots != 0 ? 1 : 0;
    if (period.doubtful()) {
      episodes.add(
          Episode.Kind.UNCOUNTED,
          startS,
          slots,
          period.sizePct(),
          down ? ON_WHAT_IT_HAS : AFTER_A_GAP);
    }
  }
}
