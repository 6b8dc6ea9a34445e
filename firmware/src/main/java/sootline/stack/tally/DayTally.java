package sootline.stack.tally;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.stack.JudgedPeriod;
import sootline.stack.JudgedPeriod.Standing;

/** One day of the site's calendar, as far as the span covers it. */
public final class DayTally {
  /** From the least to the most in need of a look. */
  private static final List<Standing> GRAVITY =
      List.of(
          Standing.STOPPED, Standing.VALID, Standing.LET_OFF, Standing.DOWNTIME, Standing.EXCESS);

  private final LocalDate date;
  private final @Nullable Standing[] hours = new Standing[24];
  private long operatingS;
  private long excessS;
  private long downtimeS;

  DayTally(LocalDate date) {
    this.date = date;
  }

  void add(int hour, JudgedPeriod period, long inSpan) {
    long seconds = JudgedPeriod.seconds(period.counted() & inSpan);
    Standing standing = seconds == 0 ? Standing.STOPPED : period.standing();
    operatingS += seconds;
    excessS += JudgedPeriod.seconds(period.excess() & inSpan);
    downtimeS += standing == Standing.DOWNTIME ? seconds : 0;
    Standing worst = hours[hour];
    hours[hour] =
        worst != null && GRAVITY.indexOf(worst) > GRAVITY.indexOf(standing) ? worst : standing;
  }

  public LocalDate date() {
    return date;
  }

  /** The gravest period of a clock hour; nothing if the hour is outside the span. */
  public Optional<Standing> hour(int hour) {
    return Optional.ofNullable(hours[hour]);
  }

  public long operatingS() {
    return operatingS;
  }

  public long excessS() {
    return excessS;
  }

  public long downtimeS() {
    return downtimeS;
  }
}
