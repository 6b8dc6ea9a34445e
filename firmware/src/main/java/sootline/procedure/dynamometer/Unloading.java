package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.List;
import sootline.procedure.Rule;

/** Watches the return to idle after a lug (section 7(a)(4)). It only warns. */
final class Unloading {
  static final Rule THROTTLE = Rule.atMost("unloading.throttle", "Closing", 5, "s", "7(a)(4)");
  private static final Rule SPEED = Rule.atMost("unloading.speed", "Slowing", 60, "s", "7(a)(4)");
  private static final int MOST_WARNINGS = 24;

  private final Engine engine;
  private final List<String> warnings = new ArrayList<>();
  private int cycle;
  private double lugEndS;
  private boolean awaitsThrottle;
  private boolean awaitsSpeed;

  Unloading(Engine engine) {
    this.engine = engine;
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
      awaitsThrottle = inTime(THROTTLE, seconds, "the throttle was not closed") && !sample.closed();
    }
    if (awaitsSpeed) {
      awaitsSpeed =
          inTime(SPEED, seconds, "the engine was not at curb idle")
              && !engine.idlesAt(sample.speedRpm());
    }
  }

  private boolean inTime(Rule rule, double seconds, String lapse) {
    boolean inTime = rule.band().holds(seconds);
    if (!inTime && warnings.size() < MOST_WARNINGS) {
      warnings.add(
          "cycle %d: %s within %d s of the lug".formatted(cycle, lapse, (int) rule.band().high()));
    }
    return inTime;
  }
}
