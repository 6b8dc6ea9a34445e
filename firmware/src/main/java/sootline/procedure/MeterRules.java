package sootline.procedure;

import java.time.LocalDate;

/**
 * What a procedure asks of its meters.
 *
 * @param steadyState whether partial-flow and filter-type meters are allowed (86.1372(b), (c))
 * @param equipment the paragraph on the meter's kind, warm-up and sampling rate
 * @param before the paragraph on the checks before a test
 * @param after the paragraph on the checks after it
 */
public record MeterRules(
    Drift drift,
    Certificates certificates,
    double minimumRateHz,
    boolean steadyState,
    String equipment,
    String before,
    String after) {

  /** What is asked after the test. */
  public enum Drift {
    /** Zero, span and each filter within 2 points. */
    AT_MOST_2_WITH_FILTERS,
    UNDER_2,
    /** No limit: drift is recorded, and warned of. */
    RECORDED
  }

  /** How long a filter's certificate lasts. */
  public enum Certificates {
    /** 6 months for an exposed medium, else 12. */
    MONTHS,
    /** 185 days for an exposed medium, else 370. */
    DAYS;

    LocalDate lastDay(LocalDate certified, boolean exposed) {
      return this == MONTHS
          ? certified.plusMonths(exposed ? 6 : 12)
          : certified.plusDays(exposed ? 185 : 370);
    }
  }
}
