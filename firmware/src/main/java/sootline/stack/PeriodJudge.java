package sootline.stack;

import java.util.BitSet;
import sootline.provisioning.StackLimit;
import sootline.smoke.Decimals;
import sootline.stack.JudgedPeriod.Standing;
import sootline.stack.Slots.Operating;
import sootline.stack.Slots.Quality;

/** Judges consecutive periods against a limit. It remembers what the last hour has used up. */
public final class PeriodJudge {
  private static final int HOUR_SLOTS = SiteClock.HOUR_S / Slots.SLOT_S;
  private static final long MINUTE = (1L << Slots.IN_MINUTE) - 1;

  private final SiteClock clock;
  private final BitSet smoky = new BitSet(HOUR_SLOTS);
  private final BitSet unread = new BitSet(HOUR_SLOTS);
  private long spentHourS = Long.MIN_VALUE;
  private long gappyHourS = Long.MIN_VALUE;

  public PeriodJudge(SiteClock clock) {
    this.clock = clock;
  }

  /** A minute operates unless each of its slots says that the source stood still. */
  public static long operatingSlots(Slots period) {
    long mask = 0;
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      mask |= period.operating(slot) == Operating.STOPPED ? 0 : minuteOf(slot);
    }
    return mask;
  }

  /** The slots of the minute that holds one. */
  public static long minuteOf(int slot) {
    return MINUTE << (slot - slot % Slots.IN_MINUTE);
  }

  /** To the digits of the limit (40 CFR 60.13(h)(3)). */
  static double rounded(double pct, StackLimit limit) {
    return Decimals.round(pct, limit.pct() == Math.rint(limit.pct()) ? 0 : 1);
  }

  /** Judges the next period, of which the slots {@code counted} are operating time. */
  public JudgedPeriod next(Slots period, long counted, StackLimit limit) {
    Tally tally = new Tally(period, counted);
    boolean valid = tally.points >= limit.points() && tally.good > 0;
    Smoke smoke =
        limit.minutesPerHour().isPresent()
            ? addUp(valid ? filled(period, counted) : period, counted, limit, tally)
            : average(period, counted, limit, tally, valid);
    Standing standing;
    if (counted == 0) {
      standing = Standing.STOPPED;
    } else if (!valid) {
      standing = Standing.DOWNTIME;
    } else if (smoke.excess != 0) {
      standing = Standing.EXCESS;
    } else {
      standing = smoke.over ? Standing.LET_OFF : Standing.VALID;
    }
    return new JudgedPeriod(
        period.startS(),
        standing,
        counted,
        valid ? smoke.excess : 0,
        valid ? tally.goodSum / tally.good : tally.smokeMean(),
        smoke.sizePct,
        tally.points,
        tally.lack(),
        smoke.over && (!valid || (smoke.excess == 0 && smoke.afterGap)));
  }

  private record Smoke(double sizePct, boolean over, long excess, boolean afterGap) {}

  /** The first valid period of a clock hour that qualifies is let off (40 CFR 60.42(a)(2)). */
  private Smoke average(Slots period, long counted, StackLimit limit, Tally tally, boolean valid) {
    double sizePct = rounded(valid ? tally.goodSum / tally.good : tally.smokeMean(), limit);
    boolean over = sizePct > limit.pct();
    if (counted == 0 || (valid && !over)) {
      return new Smoke(sizePct, false, 0, false);
    }
    long hourS = clock.hourStart(period.startS());
    boolean letOff = valid && sizePct <= mostAllowedPct(period.startS(), limit);
    spentHourS = letOff ? hourS : spentHourS;
    gappyHourS = valid ? gappyHourS : hourS;
    return new Smoke(sizePct, over, over && !letOff ? counted : 0, gappyHourS == hourS);
  }

  /** Where a valid period may lack points, a good reading stands until the next one. */
  private static Slots filled(Slots period, long counted) {
    long good = 0;
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      good |= period.quality(slot) == Quality.OK ? counted & (1L << slot) : 0;
    }
    Slots filled = new Slots(period.startS());
    int read = Long.numberOfTrailingZeros(good);
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      read = (good >> slot & 1) != 0 ? slot : read;
      filled.put(slot, period.pct(read), Quality.OK, period.operating(slot));
    }
    return filled;
  }

  /** A smoky slot is excess once the 60 minutes that end with it hold more than are allowed. */
  private Smoke addUp(Slots period, long counted, StackLimit limit, Tally tally) {
    double allowed = allowedSlots(limit);
    long excess = 0;
    boolean over = false;
    boolean afterGap = false;
    for (int slot = 0; slot < Slots.COUNT; slot++) {
      boolean counts = (counted >> slot & 1) != 0;
      boolean good = period.quality(slot) == Quality.OK;
      boolean reaches = counts && reaches(period.pct(slot), limit);
      int place = Math.floorMod(Math.floorDiv(period.timeS(slot), Slots.SLOT_S), HOUR_SLOTS);
      smoky.set(place, reaches && good);
      unread.set(place, counts && !good);
      over |= reaches;
      if (reaches && good) {
        excess |= smoky.cardinality() > allowed ? 1L << slot : 0;
        afterGap |= smoky.cardinality() + unread.cardinality() > allowed;
      }
    }
    return new Smoke(rounded(tally.highest, limit), over, excess, afterGap);
  }

  static boolean reaches(double pct, StackLimit limit) {
    // Rounding is slow, and most slots are far from the limit.
    return pct > limit.pct() - 1 && rounded(pct, limit) >= limit.pct();
  }

  static double allowedSlots(StackLimit limit) {
    return limit.minutesPerHour().orElse(0) * Slots.IN_MINUTE + Decimals.NOISE;
  }

  boolean allowanceSpent(long startS) {
    return spentHourS == clock.hourStart(startS);
  }

  /** The highest rounded mean that the period from this time may have. */
  double mostAllowedPct(long startS, StackLimit limit) {
    return allowanceSpent(startS) ? limit.pct() : limit.allowancePct().orElse(limit.pct());
  }

  /** A period's sums. Only operating minutes go into a mean, so clean air dilutes no start. */
  private static final class Tally {
    private final int[] lacking = new int[Quality.values().length];
    private int points;
    private int good;
    private double goodSum;
    private int smoke;
    private double smokeSum;
    private double highest = Double.NaN;

    @SuppressWarnings("EnumOrdinal")
    Tally(Slots period, long counted) {
      for (int slot = 0; slot < Slots.COUNT; slot++) {
        Quality quality = period.quality(slot);
        points += quality == Quality.OK ? 1 : 0;
        lacking[quality.ordinal()] += quality == Quality.OK ? 0 : 1;
        if ((counted >> slot & 1) != 0 && quality.isSmoke()) {
          double pct = period.pct(slot);
          highest = smoke++ == 0 ? pct : Math.max(highest, pct);
          smokeSum += pct;
          good += quality == Quality.OK ? 1 : 0;
          goodSum += quality == Quality.OK ? pct : 0;
        }
      }
    }

    double smokeMean() {
      return smoke == 0 ? Double.NaN : smokeSum / smoke;
    }

    @SuppressWarnings("EnumOrdinal")
    Quality lack() {
      Quality most = Quality.OK;
      for (Quality quality : Quality.values()) {
        most = lacking[quality.ordinal()] > lacking[most.ordinal()] ? quality : most;
      }
      return most;
    }
  }
}
