package sootline.procedure.field;

import java.util.ArrayDeque;
import java.util.Deque;
import sootline.smoke.Recent;

/** The engine's speed without its spikes, on an even grid, and the speed at which it idles. */
final class SpeedTrack {
  static final double SLOWEST_IDLE_RPM = 350;
  static final double TICK_S = 0.05;

  /** A reading stands for this long. */
  static final double LONGEST_HOLD_S = 1.1;

  private static final double HALF_WINDOW_S = 0.135;
  private static final int TICKS_A_SECOND = 20;
  private static final int IDLE_MEMORY_S = 60;

  /** The idle is this lowest of the seconds, so that a start or a stall does not pass for it. */
  private static final int LOWEST_OF_IDLE = 3;

  /** Takes each tick; the speed is NaN where it is not known. */
  @FunctionalInterface
  interface Listener {
    void tick(double timeS, double rpm);
  }

  final Recent smooth = new Recent(FieldFold.HORIZON_S);
  private final Recent raw = new Recent(2);
  private final Deque<Double> seconds = new ArrayDeque<>();
  private final Listener listener;
  private long tick;
  private double lastRpm = Double.NaN;
  private double lastReadS;
  private double idleRpm = Double.NaN;

  SpeedTrack(Listener listener) {
    this.listener = listener;
  }

  void add(double timeS, double rpm) {
    // Nothing is learnt from the middle of a long pause.
    long lastTick = (long) Math.floor((timeS - HALF_WINDOW_S) / TICK_S);
    for (int count = 0; tick <= lastTick; count++) {
      tick = count == TICKS_A_SECOND * IDLE_MEMORY_S ? lastTick : tick;
      step((double) tick++ * TICK_S);
    }
    raw.add(timeS, rpm);
  }

  /** NaN until the engine has been seen to run. */
  double idleRpm() {
    return idleRpm;
  }

  private void step(double timeS) {
    double rpm = raw.median(timeS - HALF_WINDOW_S, timeS + HALF_WINDOW_S);
    if (!Double.isNaN(rpm)) {
      lastRpm = rpm;
      lastReadS = timeS;
    } else if (timeS - lastReadS <= LONGEST_HOLD_S - 2 * HALF_WINDOW_S) {
      rpm = lastRpm;
    }
    smooth.add(timeS, rpm);
    if (tick % TICKS_A_SECOND == 0 || (seconds.isEmpty() && rpm >= SLOWEST_IDLE_RPM)) {
      noteSecond(smooth.median(timeS - 1, timeS + TICK_S));
    }
    listener.tick(timeS, rpm);
  }

  private void noteSecond(double rpm) {
    if (seconds.isEmpty() && !(rpm >= SLOWEST_IDLE_RPM)) {
      return;
    }
    seconds.add(rpm);
    if (seconds.size() > IDLE_MEMORY_S) {
      seconds.remove();
    }
    double[] running =
        seconds.stream()
            .mapToDouble(each -> each)
            .filter(each -> each >= SLOWEST_IDLE_RPM)
            .sorted()
            .toArray();
    idleRpm =
        running.length == 0
            ? Double.NaN
            : running[Math.min(LOWEST_OF_IDLE - 1, running.length / 3)];
  }
}
