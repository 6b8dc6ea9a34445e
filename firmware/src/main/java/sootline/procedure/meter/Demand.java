package sootline.procedure.meter;

import java.time.LocalDate;
import java.util.Optional;
import sootline.procedure.key.Key;
import sootline.procedure.rule.Band;

/**
 * One check that a procedure asks of a meter.
 *
 * @param lasts whether a passed check serves for days; else each test needs its own
 * @param after the error allowed when it is read again after the test; empty for no limit
 * @param fromIdeal that error counts from the ideal reading, not from the one before the test
 */
public record Demand(Subject subject, boolean lasts, Optional<Band> after, boolean fromIdeal) {
  public static Demand beforeEachTest(Subject subject) {
    return new Demand(subject, false, Optional.empty(), false);
  }

  public static Demand lasting(Subject subject) {
    return new Demand(subject, true, Optional.empty(), false);
  }

  public Demand thenDrift(Band allowed) {
    return new Demand(subject, lasts, Optional.of(allowed), false);
  }

  public Demand thenError(Band allowed) {
    return new Demand(subject, lasts, Optional.of(allowed), true);
  }

  /** Whether a check of so many days ago serves for another test. */
  public boolean lastsFor(long days, double mostDays) {
    return lasts && days >= 0 && days <= mostDays;
  }

  /** A sheet's key for the day of a check that lasts. */
  public Key<Optional<LocalDate>> dateKey() {
    return Key.date(
            Checks.BEFORE.group(),
            subject.word() + "_date",
            "Day of the " + subject.word() + " check")
        .help("if it was not made for this test");
  }
}
