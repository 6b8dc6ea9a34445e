package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.dynamometer.cell.Engine;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.smoke.Decimals;

/** Watches the return to idle after a lug (section 7(a)(4)). It only warns. */
final class Unloading {
  private static final int SLOWING_S = 60;
  private static final int MOST_WARNINGS = 24;

  private final Engine engine;
  private final int closingS;
  private final List<String> warnings = new ArrayList<>();
  private int cycle;
  private double lugEndS;
  private boolean awaitsThrottle;
  private boolean awaitsSpeed;

  Unloading(CyclePlan plan) {
    engine = plan.engine();
    // 1065.1127(d)(6) gives the controls as long as the engine.
    closingS = plan.part1065() ? SLOWING_S : 5;
  }

  List<String> warnings() {
    return warnings;
  }

  void begin(int cycle, double lugEndS) {
    this.cycle = cycle;
    this.lugEndS = lugEndS;
    awaitsThrottle = true;
    awaitsSpeed = true;
  }

  void watch(Sample sample) {
    double seconds = sample.timeS() - lugEndS;
    if (awaitsThrottle) {
      awaitsThrottle = inTime(closingS, seconds, "the throttle was not closed") && !sample.closed();
    }
    if (awaitsSpeed) {
      awaitsSpeed =
          inTime(SLOWING_S, seconds, "the engine was not at curb idle")
              && !engine.idlesAt(sample.speedRpm());
    }
  }

  private boolean inTime(int allowedS, double seconds, String lapse) {
    boolean inTime = Decimals.atMost(seconds, allowedS);
    if (!inTime && warnings.size() < MOST_WARNINGS) {
      warnings.add("cycle %d: %s within %d s of the lug".formatted(cycle, lapse, allowedS));
    }
    return inTime;
  }
}
