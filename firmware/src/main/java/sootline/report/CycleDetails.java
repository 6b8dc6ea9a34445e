package sootline.report;

import static sootline.report.Wording.fixed;

import java.util.Comparator;
import java.util.List;
import sootline.report.Grid.Tone;

/** The cycles of a dynamometer test. */
record CycleDetails(@Override List<Round> cycles) implements SectionDetails {
  private static final int MOST_CYCLES = 12;

  /** One cycle. {@code cause} is why it is void, where the result names one cause. */
  record Round(
      long number,
      boolean valid,
      boolean used,
      String cause,
      double startS,
      double endS,
      Observed observed,
      List<ReportedCriterion> criteria,
      List<Step> modes,
      List<Chosen> readings) {

    static Round of(Members json) {
      return new Round(
          json.whole("number"),
          json.flag("valid"),
          json.flag("used"),
          json.textOrEmpty("cause"),
          json.number("start_s"),
          json.number("end_s"),
          Observed.of(json.get("observed")),
          json.list("criteria", ReportedCriterion::of),
          json.list("modes", Step::of),
          json.list("readings", Chosen::of));
    }

    String state() {
      return !valid ? "void" : used ? "valid, used" : "valid, not used";
    }
  }

  /** A cycle that broke off has only the figures of the modes that it reached. */
  record Observed(double idleRpm, double holdRpm, double holdNm, double holdKw) {
    static Observed of(Members json) {
      return new Observed(
          json.numberOrNaN("idle_speed_rpm"),
          json.numberOrNaN("hold_speed_rpm"),
          json.numberOrNaN("hold_torque_nm"),
          json.numberOrNaN("hold_power_kw"));
    }
  }

  record Step(String name, double startS, double endS) {
    static Step of(Members json) {
      return new Step(json.text("name"), json.number("start_s"), json.number("end_s"));
    }
  }

  /** A half-second mean: {@code measured} at the meter's path, {@code value} at the standard. */
  record Chosen(
      long meter, String mode, double startS, double measured, double value, boolean peak) {
    static Chosen of(Members json) {
      return new Chosen(
          json.whole("meter"),
          json.text("mode"),
          json.number("start_s"),
          json.number("measured"),
          json.number("value"),
          json.flag("peak"));
    }
  }

  static CycleDetails of(Members result) {
    return new CycleDetails(result.list("cycles", Round::of));
  }

  /** The cycles that were used, and as many others as there is room for. */
  static List<Round> shown(List<Round> cycles) {
    return cycles.stream()
        .sorted(Comparator.comparing(cycle -> !cycle.used))
        .limit(MOST_CYCLES)
        .sorted(Comparator.comparingLong(Round::number))
        .toList();
  }

  @Override
  public Section section(ReportInput result, Curves curves) {
    return new CycleSection(result, this, curves);
  }

  @Override
  public String text() {
    return table().text();
  }

  Grid table() {
    Grid grid =
        new Grid(
            "Cycle",
            "From, s>",
            "To, s>",
            "Idle, rpm>",
            "Hold, rpm>",
            "Hold, N·m>",
            "Hold, kW>",
            "Result");
    for (Round cycle : shown(cycles)) {
      grid.add(
          cycle.number,
          fixed(cycle.startS, 1),
          fixed(cycle.endS, 1),
          fixed(cycle.observed.idleRpm, 0),
          fixed(cycle.observed.holdRpm, 0),
          fixed(cycle.observed.holdNm, 0),
          fixed(cycle.observed.holdKw, 1),
          (cycle.valid ? Tone.PLAIN : Tone.BAD).on(Wording.because(cycle.state(), cycle.cause)));
    }
    return grid;
  }
}
