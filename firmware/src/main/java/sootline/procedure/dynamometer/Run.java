package sootline.procedure.dynamometer;

import java.util.stream.Stream;
import sootline.procedure.dynamometer.cell.Engine;
import sootline.procedure.dynamometer.chart.Pen;
import sootline.procedure.dynamometer.chart.Recorder;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.dynamometer.chart.Span;
import sootline.smoke.Decimals;
import sootline.smoke.Recent;

/** What every phase of a test works with: the sheet, the recent readings and the cycles so far. */
record Run(
    CyclePlan plan,
    Pen pen,
    Recorder recorder,
    ModeJudge judge,
    Sequence sequence,
    Unloading unloading) {
  /** The top of the first acceleration; above it an engine is not idling. */
  private static final double IDLE_REGION_RPM = 250;

  /** A logger that is silent for longer has been interrupted, and is not merely slow. */
  private static final double INTERRUPTION_S = 2.5;

  Engine engine() {
    return plan.engine();
  }

  /** Whether the load is off, so that the next opening of the throttle starts something new. */
  boolean unloaded(Sample sample) {
    return sample.closed()
        || (!sample.open()
            && Decimals.atMost(sample.speedRpm(), engine().curbIdleRpm() + IDLE_REGION_RPM));
  }

  /** Takes the half-second readings of a span that counts as smoke. */
  void readSmoke(Cycle cycle, Span span, boolean lugging) {
    cycle.addSmoke(recorder.readings(span, lugging));
    cycle.addRecord(longestGapS(span), rateHz(span.last(Recorder.HORIZON_S), recorded()));
  }

  /** 1065.1127(d)(1) asks its rate of every channel, and between the measured modes too. */
  void checkRate(Cycle cycle, Mode mode, Span span) {
    if (plan.part1065()) {
      cycle.addRecord(
          0,
          mode == Mode.IDLE
              ? rateHz(span, Stream.of(pen.speed()))
              : rateHz(span.last(Recorder.HORIZON_S), recorded()));
    }
  }

  /** The longest time for which speed, throttle or any meter had no reading. */
  double longestGapS(Span span) {
    Span kept = span.last(Recorder.HORIZON_S);
    return needed()
        .mapToDouble(channel -> channel.longestGapS(kept.startS(), kept.endS()))
        .max()
        .orElseThrow();
  }

  private Stream<Recent> needed() {
    return Stream.concat(Stream.of(pen.speed(), pen.throttle()), recorder.channels());
  }

  private Stream<Recent> recorded() {
    return plan.part1065() ? Stream.concat(needed(), Stream.of(pen.torque())) : needed();
  }

  /** The slowest channel's rate while it was recording. One that was not has a gap instead. */
  private static double rateHz(Span span, Stream<Recent> channels) {
    return channels
        .mapToDouble(channel -> channel.rateHz(span.startS(), span.endS(), INTERRUPTION_S))
        .filter(Double::isFinite)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
