package sootline.procedure.meter;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import sootline.procedure.rule.Band;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;
import sootline.smoke.Decimals;

/**
 * What a procedure asks of its meters. A live check and the result are both judged by these.
 *
 * @param warmUp the paragraph that limits the warm-up, if the text has one
 * @param equipment the paragraph on the meter's kind and sampling rate
 * @param before the paragraph on the checks before a test
 * @param after the paragraph on the checks after it
 */
public record MeterRules(
    List<Demand> demands,
    Setting setting,
    CertificateLife certificates,
    double minimumRateHz,
    Paths paths,
    Optional<String> warmUp,
    String equipment,
    String before,
    String after) {
  public static final double WARM_UP_MIN = 15;

  /** The error of a filter before a test, on which all the texts agree. */
  public static final Band FILTER_BEFORE = Band.atMost(1);

  /** The drift at which the texts that limit it void a test. */
  public static final double USUAL_DRIFT_PCT = 2;

  /** A meter that is further off than this is broken, or was never adjusted. */
  static final double BROKEN_PCT = 5;

  private static final double DROPPED_SHARE = 0.1;

  /** A filter's nominal opacity, and the certified values that count as near it. */
  private record Grade(int nominal, double from, double below) {}

  private static final List<Grade> GRADES =
      List.of(new Grade(10, 5, 15), new Grade(20, 15, 30), new Grade(40, 30, 55));

  /** Where a test is made, which decides what else its meters may do. */
  public enum Setting {
    /** Zero and span may be rechecked while the engine idles. */
    DYNAMOMETER,
    /** The checks come only before and after. */
    IN_SERVICE,
    /**
     * In a queue of vehicles. A partial-flow meter serves, and a meter's own word on its warm-up is
     * taken.
     */
    FIELD
  }

  /** How long a filter's certificate lasts. */
  public enum CertificateLife {
    /** 6 months for an exposed medium, else 12. */
    MONTHS,
    /** 185 days for an exposed medium, else 370. */
    DAYS;

    public LocalDate lastDay(LocalDate certified, boolean exposed) {
      return this == MONTHS
          ? certified.plusMonths(exposed ? 6 : 12)
          : certified.plusDays(exposed ? 185 : 370);
    }

    /** Why a certificate does not hold on a day; it reads on from "the certificate". */
    public Optional<String> lapse(LocalDate certified, boolean exposed, LocalDate day) {
      if (day.isAfter(lastDay(certified, exposed))) {
        return Optional.of("ended on " + lastDay(certified, exposed));
      }
      return ageDays(certified, day) < 0
          ? Optional.of("is dated " + certified + ", later than " + day)
          : Optional.empty();
    }
  }

  /** The optical paths, in metres, that are usual; and the one from which a sheet is refused. */
  public record Paths(double shortestM, double longestM, double absurdM) {
    /** The cell of a partial-flow meter, 0.43 m, is among these. */
    public static final Paths PIPE = new Paths(0.02, 0.5, 1.25);

    public static final Paths PLUME = new Paths(0.1, 1.8, 4);
  }

  /** A date one day after the test's counts as the same day: time zones differ. */
  public static long ageDays(LocalDate date, LocalDate day) {
    long days = ChronoUnit.DAYS.between(date, day);
    return days == -1 ? 0 : days;
  }

  /** The nominal opacities that no filter is near, such as "20, 40"; empty if there is none. */
  public static String lackingGrades(List<Double> certifiedPct) {
    return GRADES.stream()
        .filter(
            grade -> certifiedPct.stream().noneMatch(pct -> pct >= grade.from && pct < grade.below))
        .map(grade -> String.valueOf(grade.nominal))
        .collect(Collectors.joining(", "));
  }

  public boolean idleRechecks() {
    return setting == Setting.DYNAMOMETER;
  }

  public boolean inTheField() {
    return setting == Setting.FIELD;
  }

  public Rule rate() {
    return Rule.atLeast("trace.rate", "Sampling rate", minimumRateHz, "Hz", equipment);
  }

  /** Judges the rate within one mode, from which a logger may drop a reading now and then. */
  public Criterion judgeRate(double rateHz) {
    return rate().judgeEstimate(rateHz, DROPPED_SHARE * minimumRateHz);
  }

  public Optional<Demand> demand(Subject subject) {
    return demands.stream().filter(demand -> demand.subject() == subject).findFirst();
  }

  /** Whether the verdict needs a reading after the test. */
  public boolean limitsAfter(Subject subject) {
    return demand(subject).flatMap(Demand::after).isPresent();
  }

  /** Judges the size of the error that a recheck, or a check after the test, has found. */
  public Criterion judgeLater(Subject subject, double errorPct, String missing) {
    String id =
        subject == Subject.FILTER ? "meter.linearity_after" : "meter." + subject.word() + "_drift";
    boolean fromIdeal = demand(subject).filter(Demand::fromIdeal).isPresent();
    String label =
        switch (subject) {
          case ZERO -> fromIdeal ? "Zero error after the test" : "Zero drift";
          case SPAN -> "Span drift";
          case FILTER -> "Filter error after the test";
        };
    Optional<Band> limit = demand(subject).flatMap(Demand::after);
    if (limit.isPresent()) {
      return new Rule(id, label, limit.get(), "%", after).judge(errorPct, missing);
    }
    Rule recorded = Rule.atMost(id, label, BROKEN_PCT, "%", after).unlimited();
    if (Double.isNaN(errorPct)) {
      return recorded.notRecorded(missing);
    }
    return Decimals.over(errorPct, BROKEN_PCT)
        ? recorded.lacking(
            "the %s check after the test was %s points off, so the meter is broken; repair it and test again"
                .formatted(subject.word(), Decimals.text(errorPct, 2)))
        : recorded.record(errorPct);
  }
}
