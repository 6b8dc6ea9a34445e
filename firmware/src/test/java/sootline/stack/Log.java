package sootline.stack;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import sootline.input.Toml;
import sootline.rig.StackRig;
import sootline.stack.Slots.Operating;
import sootline.stack.Slots.Quality;
import sootline.stack.tally.Logbook;
import sootline.stack.tally.Reckoning;
import sootline.stack.tally.ReportSpan;
import sootline.stack.tally.StackReadings;
import sootline.stack.tally.StackReport;

/** A made-up stack's readings, one for each ten seconds. */
final class Log {
  final List<Row> rows = new ArrayList<>();
  final Logbook logbook = new Logbook();
  final long startS;
  private final SiteClock clock;
  private long nowS;

  record Row(long timeS, double pct, Operating state) {}

  /** {@code limit} is TOML. */
  Log(String start, String zone, String limit) {
    clock = new SiteClock(ZoneId.of(zone));
    startS = LocalDateTime.parse(start).atZone(clock.zone()).toEpochSecond();
    nowS = startS;
    limitFromNow(limit);
  }

  Log(String limit) {
    this("2026-03-02T08:00", "UTC", limit);
  }

  Log limitFromNow(String limit) {
    logbook.add(
        nowS, StackSite.of(Toml.parse("site", "time_zone = '" + clock.zone() + "'\n" + limit)));
    return this;
  }

  /** A period at each level. */
  Log periods(double... levelsPct) {
    Arrays.stream(levelsPct).forEach(pct -> run(pct, 360));
    return this;
  }

  Log run(double pct, int seconds) {
    return add(pct, Operating.RUNNING, seconds);
  }

  Log stopped(int seconds) {
    return add(0, Operating.STOPPED, seconds);
  }

  Log add(double pct, Operating state, int seconds) {
    for (long endS = nowS + seconds; nowS < endS; nowS += 10) {
      rows.add(new Row(nowS, pct, state));
    }
    return this;
  }

  Log gap(int seconds) {
    nowS += seconds;
    return this;
  }

  Log cause(Cause.Of of, int fromMin, int toMin, Cause cause) {
    logbook.add(
        new CauseEntry(
            of,
            startS + 60L * fromMin,
            startS + 60L * toMin,
            new Explanation(cause, "", "", "tester")));
    return this;
  }

  ReportSpan span() {
    return new ReportSpan(startS, nowS);
  }

  StackReport report() {
    return report(rows, span(), period -> {});
  }

  StackReport report(List<Row> some, ReportSpan span, Consumer<JudgedPeriod> periods) {
    List<Slots> slots = new ArrayList<>();
    SlotGatherer gatherer = new SlotGatherer(clock, 1, slots::add);
    some.forEach(row -> gatherer.add(row.timeS, row.pct, Quality.OK, row.state));
    gatherer.flush();
    return Reckoning.of(
        StackReadings.of(slots), logbook, span, (unused, period) -> periods.accept(period));
  }

  List<String> episodes() {
    return StackRig.episodes(report());
  }
}
