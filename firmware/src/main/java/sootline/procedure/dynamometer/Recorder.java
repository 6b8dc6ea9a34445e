package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.SheetMeter;
import sootline.smoke.Intervals;
import sootline.smoke.LowPass;
import sootline.smoke.Opacity;
import sootline.smoke.PathConverter;
import sootline.smoke.Recent;

/** The last minutes of every channel: enough to judge a mode at the moment that it ends. */
final class Recorder {
  /** The last 240 s of an idle, and the minute in which its end is sought. */
  private static final double SPEED_HORIZON_S = 305;

  /** Three times the longest valid lug. */
  private static final double HORIZON_S = 130;

  private static final double READING_S = 0.5;

  final Recent speed = new Recent(SPEED_HORIZON_S);
  final Recent throttle = new Recent(HORIZON_S);
  final Recent torque = new Recent(HORIZON_S);
  final Recent powerKw = new Recent(HORIZON_S);
  private final CyclePlan plan;
  private final List<Stack> stacks;
  private double periodS;

  Recorder(CyclePlan plan, List<SheetMeter> meters) {
    this.plan = plan;
    this.stacks = meters.stream().map(meter -> new Stack(meter, plan)).toList();
  }

  void setPeriod(double periodS) {
    this.periodS = periodS;
  }

  double periodS() {
    return periodS;
  }

  void addOpacity(int meterIndex, double timeS, double opacityPct) {
    stacks.get(meterIndex).add(timeS, opacityPct);
  }

  /** The plain mean of a channel's samples in a span. */
  double mean(Recent channel, Span span) {
    double slackS = Intervals.slackS(periodS);
    return channel.mean(span.startS() - slackS, span.endS() - slackS);
  }

  /** The longest time for which speed, throttle or any meter had no reading. */
  double longestGapS(Span span) {
    Span kept = span.last(HORIZON_S);
    double longestS =
        Math.max(
            speed.longestGapS(kept.startS(), kept.endS()),
            throttle.longestGapS(kept.startS(), kept.endS()));
    for (Stack stack : stacks) {
      longestS = Math.max(longestS, stack.measured.longestGapS(kept.startS(), kept.endS()));
    }
    return longestS;
  }

  /** The whole half seconds of a span, for every meter (86.884-13(d)(1), (2)). */
  List<HalfSecond> readings(Span span, boolean lugging) {
    List<HalfSecond> readings = new ArrayList<>();
    long count = Intervals.index(span.seconds(), READING_S, periodS);
    for (long i = Math.max(0, count - (long) (HORIZON_S / READING_S)); i < count; i++) {
      double startS = span.startS() + i * READING_S;
      Span half = new Span(startS, startS + READING_S);
      for (Stack stack : stacks) {
        double measured = mean(stack.measured, half);
        double value =
            stack.convertsSamples
                ? mean(stack.converted, half)
                : Opacity.atPath(measured, stack.meter.pathLengthM(), plan.standardPathM());
        if (!Double.isNaN(measured)) {
          readings.add(new HalfSecond(stack.meter.number(), lugging, startS, measured, value));
        }
      }
    }
    return readings;
  }

  private static final class Stack {
    final SheetMeter meter;
    final boolean convertsSamples;
    final Recent measured = new Recent(HORIZON_S);
    final Recent converted = new Recent(HORIZON_S);
    private final boolean filtered;
    private final LowPass lowPass = new LowPass();
    private final PathConverter converter;

    Stack(SheetMeter meter, CyclePlan plan) {
      this.meter = meter;
      convertsSamples = plan.rules().smoke() == CycleRules.Smoke.SAMPLES_OF_EACH_METER;
      filtered = plan.dynamometer().lowPass();
      converter = new PathConverter(meter.pathLengthM(), plan.standardPathM());
    }

    void add(double timeS, double opacityPct) {
      double reading = filtered ? lowPass.next(timeS, opacityPct) : opacityPct;
      measured.add(timeS, reading);
      if (convertsSamples) {
        converted.add(timeS, converter.convert(reading));
      }
    }
  }
}
