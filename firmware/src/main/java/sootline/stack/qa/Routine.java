package sootline.stack.qa;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Decimals;
import sootline.stack.qa.Assessment.Kind;
import sootline.stack.qa.Assessment.Measure;
import sootline.stack.qa.Assessment.Outcome;
import sootline.stack.qa.Assessment.Taken;

/** An assessment under way: what goes into the beam next, and what the readings come to. */
public final class Routine {
  private static final Step ZERO = new Step(Beam.ZERO, "Zero", 0);
  private static final Step CLEAR_PATH = new Step(Beam.CLEAR_PATH, "Clear path", 0);

  private final Kind kind;
  private final List<Step> steps;
  private final boolean aligned;
  private final double pathRatio;
  private final List<Taken> readings = new ArrayList<>();

  /** What is in the beam. */
  public enum Beam {
    /** Clean air, or the device that simulates it. */
    ZERO,
    /** The meter's whole path, with no smoke in it. */
    CLEAR_PATH,
    FILTER
  }

  /** One reading to take. A filter's name is its serial number. */
  public record Step(Beam beam, String name, double certifiedPct) {}

  private Routine(Kind kind, List<Step> steps, boolean aligned, double pathRatio) {
    this.kind = kind;
    this.steps = steps;
    this.aligned = aligned;
    this.pathRatio = pathRatio;
  }

  public static Routine daily(Step upscale, double pathRatio) {
    return new Routine(Kind.DAILY, List.of(ZERO, upscale), true, pathRatio);
  }

  /** The filters take turns, so that none is read twice running (10.2(2)). */
  public static Routine audit(List<Step> filters, int each, boolean aligned, double pathRatio) {
    List<Step> steps = new ArrayList<>(List.of(ZERO));
    Collections.nCopies(each, filters).forEach(steps::addAll);
    return new Routine(Kind.AUDIT, steps, aligned, pathRatio);
  }

  public static Routine zeroAlignment(double pathRatio) {
    return new Routine(Kind.ZERO_ALIGNMENT, List.of(ZERO, CLEAR_PATH), true, pathRatio);
  }

  public Kind kind() {
    return kind;
  }

  /** The readings that count. */
  private List<Taken> standing() {
    return readings.stream().filter(taken -> !taken.retaken()).toList();
  }

  public Optional<Step> next() {
    return steps.stream().skip(standing().size()).findFirst();
  }

  /** Takes the next step's reading, at the meter's path; NaN if the meter gave none. */
  public void take(double readPct) {
    Step step = next().orElseThrow();
    readings.add(
        new Taken(
            step.name,
            step.certifiedPct,
            AssessmentLimits.atExit(step.certifiedPct, pathRatio),
            Decimals.round(AssessmentLimits.atExit(readPct, pathRatio), 2),
            false));
  }

  /**
   * An audit's last reading, if it is so far off that the wrong thing may have been in the beam.
   */
  public boolean mayRetake() {
    if (kind != Kind.AUDIT || readings.isEmpty()) {
      return false;
    }
    Taken last = readings.get(readings.size() - 1);
    return !last.retaken() && !single(last).passed();
  }

  /** Sets the last reading aside. It stays on the record. */
  public void retake() {
    Taken last = readings.remove(readings.size() - 1);
    readings.add(
        new Taken(last.name(), last.certifiedPct(), last.expectedPct(), last.readPct(), true));
  }

  /** Where it stands. A step's figure is at the meter's path, as the live reading is. */
  public ObjectNode status() {
    ObjectNode status = Json.object().put("kind", Table.word(kind)).put("steps", steps.size());
    status.put("taken", standing().size());
    status.set("next", next().map(Routine::toJson).orElse(null));
    status.set("retake", mayRetake() ? toJson(steps.get(standing().size() - 1)) : null);
    readings.stream().map(Taken::toJson).forEach(status.putArray("readings")::add);
    return status;
  }

  private static ObjectNode toJson(Step step) {
    return Json.object()
        .put("beam", Table.word(step.beam))
        .put("name", step.name)
        .put("certified", step.certifiedPct);
  }

  /** What it comes to if it ends now. Breaking it off undoes no failure. */
  public Assessment conclude(
      long id, long timeS, String by, double compensationPct, String remark) {
    List<Measure> measures = measures(compensationPct);
    Outcome outcome;
    if (!measures.stream().allMatch(Measure::passed)) {
      outcome = Outcome.FAILED;
    } else {
      outcome = next().isEmpty() ? Outcome.PASSED : Outcome.ABANDONED;
    }
    return new Assessment(
        id,
        kind,
        timeS,
        by,
        outcome,
        pathRatio,
        compensationPct,
        List.copyOf(readings),
        measures,
        next().isEmpty() ? "" : remark);
  }

  private List<Measure> measures(double compensationPct) {
    List<Taken> taken = standing();
    List<Measure> measures = new ArrayList<>();
    switch (kind) {
      case DAILY -> {
        for (Taken reading : taken) {
          String name = measures.isEmpty() ? Measure.ZERO_DRIFT : Measure.UPSCALE_DRIFT;
          measures.add(Measure.within(name, reading.difference(), AssessmentLimits.DRIFT_PCT));
        }
      }
      case ZERO_ALIGNMENT -> {
        if (next().isEmpty()) {
          double error = Decimals.round(taken.get(0).readPct() - taken.get(1).readPct(), 2);
          measures.add(
              Measure.within("Zero alignment error", error, AssessmentLimits.ZERO_ALIGNMENT_PCT));
        }
      }
      case AUDIT -> {
        measures.add(new Measure("Optical alignment", Double.NaN, Double.NaN, aligned));
        measures.add(
            Measure.within(
                "Zero compensation", compensationPct, AssessmentLimits.COMPENSATION_PCT));
        taken.stream().limit(1).map(Routine::single).forEach(measures::add);
        byFilter(taken).forEach(series -> measures.addAll(filterMeasures(series)));
        // One that was set aside and never read again stands after all.
        readings.stream()
            .skip(Math.max(0, readings.size() - 1))
            .filter(Taken::retaken)
            .map(Routine::single)
            .forEach(measures::add);
      }
    }
    return measures;
  }

  /** The readings that count, filter by filter. */
  public static Collection<List<Taken>> byFilter(List<Taken> readings) {
    return readings.stream()
        .filter(taken -> taken.certifiedPct() > 0 && !taken.retaken())
        .collect(Collectors.groupingBy(Taken::name, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** Nothing while a filter has too few readings. */
  public static Optional<CalibrationError> errorOf(List<Taken> series) {
    return Optional.of(series)
        .filter(all -> all.size() >= CalibrationError.FEWEST)
        .map(
            all ->
                CalibrationError.of(
                    all.get(0).expectedPct(), all.stream().mapToDouble(Taken::readPct).toArray()));
  }

  private static List<Measure> filterMeasures(List<Taken> series) {
    String name = "Calibration error of " + series.get(0).name();
    return errorOf(series)
        .map(
            error ->
                List.of(
                    new Measure(
                        name,
                        error.errorPct(),
                        AssessmentLimits.CALIBRATION_ERROR_PCT,
                        error.passes())))
        .orElseGet(
            () -> series.stream().map(Routine::single).filter(one -> !one.passed()).toList());
  }

  private static Measure single(Taken taken) {
    return taken.certifiedPct() == 0
        ? Measure.within("Reading with no filter", taken.readPct(), AssessmentLimits.AUDIT_ZERO_PCT)
        : Measure.within(
            "Deviation of " + taken.name(),
            taken.difference(),
            AssessmentLimits.CALIBRATION_ERROR_PCT);
  }
}
