package sootline.procedure.locomotive;

import java.util.List;
import sootline.procedure.meter.SheetMeter;
import sootline.smoke.Decimals;

/** One exhaust stack's smoke in one mode. */
final class Stack {
  private final SheetMeter meter;
  private final Peak peak3 = Peak.threeSeconds();
  private final Peak peak30 = Peak.thirtySeconds();
  private SteadyState steady;
  private double lastS;
  private double longestGapS;
  private long count;

  /** {@code lastReadingS} lies in the mode before, so that a gap across the change is seen. */
  Stack(SheetMeter meter, SteadyMethod method, double startS, double lastReadingS) {
    this.meter = meter;
    this.steady = new SteadyState(method, startS);
    this.lastS = lastReadingS;
  }

  void restartClock(SteadyMethod method, double changeS) {
    steady = new SteadyState(method, changeS);
  }

  void add(double timeS, double opacityPct, double periodS) {
    if (Decimals.over(timeS - lastS, longestGapS)) {
      longestGapS = timeS - lastS;
    }
    lastS = timeS;
    count++;
    peak3.add(timeS, opacityPct, periodS);
    peak30.add(timeS, opacityPct, periodS);
    steady.add(timeS, opacityPct, periodS);
  }

  void close(double endS, double periodS) {
    peak3.close(endS, periodS);
    peak30.close(endS, periodS);
    steady.close(endS, periodS);
  }

  long count() {
    return count;
  }

  double lastReadingS() {
    return lastS;
  }

  double longestGapS(double nowS) {
    return Math.max(longestGapS, nowS - lastS);
  }

  List<Window> windows(double nowS, double periodS) {
    return Window.of(meter, peak3.level(), peak30.level(), steady.level(nowS, periodS));
  }
}
