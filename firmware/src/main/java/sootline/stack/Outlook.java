package sootline.stack;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import sootline.provisioning.StackLimit;
import sootline.stack.Slots.Operating;

/**
 * The running period, and where it is heading. A figure that is not known is NaN.
 *
 * @param headingPct its mean if the smoke stays as it has been for the last 30 s
 * @param roomPct the most that the rest of it may average, without an excess
 * @param smokyS under a limit in minutes, how much of the last 60 has reached the limit
 */
public record Outlook(
    long startS,
    Optional<JudgedPeriod> last,
    double meanPct,
    double headingPct,
    double roomPct,
    boolean allowanceSpent,
    double smokyS,
    boolean excessAhead) {

  /** The level is the median of so many slots, so that one puff gives no warning. */
  private static final int LEVEL_SLOTS = 3;

  /** Under a limit in minutes, the warning comes this long before they are used up. */
  private static final int NOTICE_SLOTS = 2 * Slots.IN_MINUTE;

  /** How far back the periods that are passed must reach. */
  public static final int MEMORY_S = SiteClock.HOUR_S + Slots.PERIOD_S;

  /** From recent periods by their starts, the running one among them. */
  public static Outlook of(Map<Long, Slots> recent, long nowS, StackLimit limit, SiteClock clock) {
    long startS = clock.periodStart(nowS);
    PeriodJudge judge = new PeriodJudge(clock);
    Optional<JudgedPeriod> last = Optional.empty();
    List<Double> smoke = new ArrayList<>();
    for (long atS = startS - SiteClock.HOUR_S; atS < startS; atS += Slots.PERIOD_S) {
      Slots period = recent.getOrDefault(atS, new Slots(atS));
      JudgedPeriod judged = judge.next(period, PeriodJudge.operatingSlots(period), limit);
      last = Optional.of(judged).filter(unused -> period.known() != 0);
      addSmoke(period, Slots.COUNT, smoke);
    }
    Slots running = recent.getOrDefault(startS, new Slots(startS));
    int done = (int) (nowS - startS) / Slots.SLOT_S;
    addSmoke(running, done, smoke);
    DoubleSummaryStatistics soFar = known(smoke, done).summaryStatistics();
    double[] latest = known(smoke, LEVEL_SLOTS).sorted().toArray();
    double level = latest.length < LEVEL_SLOTS ? Double.NaN : latest[LEVEL_SLOTS / 2];
    int left = Slots.COUNT - done;
    double all = (double) soFar.getCount() + left;
    double meanPct = soFar.getCount() == 0 ? Double.NaN : soFar.getAverage();
    double headingPct = (soFar.getSum() + left * level) / all;
    if (limit.minutesPerHour().isPresent()) {
      long smoky =
          known(smoke, SiteClock.HOUR_S / Slots.SLOT_S)
              .filter(pct -> PeriodJudge.reaches(pct, limit))
              .count();
      double allowed = PeriodJudge.allowedSlots(limit);
      return new Outlook(
          startS,
          last,
          meanPct,
          headingPct,
          Double.NaN,
          (double) smoky + 1 > allowed,
          (double) smoky * Slots.SLOT_S,
          PeriodJudge.reaches(level, limit) && (double) smoky + NOTICE_SLOTS > allowed);
    }
    // At first the level is still that of the last period, which may just have ended.
    boolean known =
        done > LEVEL_SLOTS / 2
            || last.filter(period -> period.standing() == JudgedPeriod.Standing.EXCESS).isPresent();
    double mostPct = judge.mostAllowedPct(startS, limit);
    return new Outlook(
        startS,
        last,
        meanPct,
        headingPct,
        Math.min(100, (mostPct * all - soFar.getSum()) / left),
        judge.allowanceSpent(startS),
        Double.NaN,
        known && PeriodJudge.rounded(headingPct, limit) > mostPct);
  }

  /** Adds a period's first slots, NaN for one that is no smoke of an operating minute. */
  private static void addSmoke(Slots period, int slots, List<Double> smoke) {
    long operating = 0;
    for (int slot = 0; slot < slots; slot++) {
      operating |= period.operating(slot) == Operating.STOPPED ? 0 : PeriodJudge.minuteOf(slot);
    }
    for (int slot = 0; slot < slots; slot++) {
      smoke.add((operating >> slot & 1) == 0 ? Double.NaN : period.pct(slot));
    }
  }

  private static DoubleStream known(List<Double> smoke, int newest) {
    return smoke.subList(smoke.size() - newest, smoke.size()).stream()
        .mapToDouble(pct -> pct)
        .filter(pct -> !Double.isNaN(pct));
  }
}
