package sootline.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import sootline.calibration.Calibration;
import sootline.calibration.Meter;
import sootline.calibration.Order;
import sootline.calibration.Stage;
import sootline.calibration.Target;
import sootline.command.NotNow;
import sootline.hal.Health;
import sootline.hal.Outputs.Line;

/** The zero and span checks that the unit makes alone, with shutters or the meter's own zero. */
final class AutoCheck {
  private static final double HOUR_NANOS = 3.6e12;
  private static final double OWN_ZERO_PATIENCE_S = 120;

  private final Parts parts;
  private final Calibration calibration;

  /** Each step is asked until it answers that it is done. */
  private final Deque<LongPredicate> steps = new ArrayDeque<>();

  private long stepNanos;
  private double retryAfterH = Double.NEGATIVE_INFINITY;

  AutoCheck(Parts parts, Calibration calibration) {
    this.parts = parts;
    this.calibration = calibration;
  }

  boolean running() {
    return !steps.isEmpty();
  }

  void requireIdle() {
    if (running()) {
      throw new NotNow("an automatic check is running; wait for it, or cancel it");
    }
  }

  private boolean possible() {
    List<Meter> meters = calibration.meters();
    return !meters.isEmpty()
        && (parts.outputs().has(Line.ZERO_SHUTTER)
            || meters.stream().anyMatch(m -> m.source().canZeroItself()));
  }

  /** Begins a check that is due, unless a technician is preparing a test. Not for during one. */
  void beginIfDue(long now) {
    double everyH = parts.settings().checkEveryH();
    boolean free =
        !running()
            && calibration.running().isEmpty()
            && parts.store().state().writable()
            && calibration.meters().stream()
                .allMatch(meter -> meter.warmUpLeftS(now) == 0 && meter.checksBefore().isEmpty());
    boolean due =
        calibration.meters().stream()
            .anyMatch(m -> m.flagged() || m.hoursSinceZero(now).orElse(everyH) >= everyH);
    if (everyH > 0 && free && due && now / HOUR_NANOS >= retryAfterH && possible()) {
      retryAfterH = now / HOUR_NANOS + Math.min(1, everyH);
      begin("schedule", now);
    }
  }

  void begin(String by, long now) {
    if (!possible()) {
      throw new NotNow("no zero shutter is wired and no meter zeroes itself; use zero and span");
    }
    stepNanos = now;
    if (parts.outputs().has(Line.ZERO_SHUTTER)) {
      addShuttered(
          Line.ZERO_SHUTTER, new Order(Target.ZERO, Stage.SCHEDULED, calibration.meters(), by));
    } else {
      calibration.meters().stream()
          .filter(m -> m.source().canZeroItself())
          .forEach(m -> addOwnZero(m, by));
    }
    if (parts.outputs().has(Line.SPAN_SHUTTER)) {
      addShuttered(
          Line.SPAN_SHUTTER, new Order(Target.SPAN, Stage.SCHEDULED, calibration.meters(), by));
    }
    steps.add(this::settled);
  }

  private void addShuttered(Line shutter, Order order) {
    addAction(now -> parts.outputs().set(shutter, true));
    steps.add(this::settled);
    addAction(now -> calibration.begin(order, now));
    steps.add(now -> calibration.running().isEmpty());
    addAction(now -> parts.outputs().set(shutter, false));
  }

  private void addOwnZero(Meter meter, String by) {
    addAction(now -> meter.source().zeroItself());
    steps.add(
        now -> {
          Health health = meter.source().health();
          boolean busy = health.flags().contains(Health.ZEROING);
          if (busy && (now - stepNanos) / 1e9 < OWN_ZERO_PATIENCE_S) {
            return false;
          }
          Optional<String> problem =
              Optional.ofNullable(busy ? "it did not finish; look at the meter" : health.error())
                  .map(cause -> "The meter could not zero itself: " + cause);
          calibration.recordOwnZero(meter, by, problem, stepNanos, now);
          return true;
        });
  }

  private void addAction(LongConsumer action) {
    steps.add(
        now -> {
          action.accept(now);
          return true;
        });
  }

  private boolean settled(long now) {
    return (now - stepNanos) / 1e9 >= parts.settings().checkSettleS();
  }

  void step(long now) {
    while (running() && steps.getFirst().test(now)) {
      steps.removeFirst();
      stepNanos = now;
    }
  }

  void cancel() {
    if (running()) {
      steps.clear();
      parts.outputs().set(Line.ZERO_SHUTTER, false);
      parts.outputs().set(Line.SPAN_SHUTTER, false);
      stepNanos = parts.clock().nanos();
      steps.add(this::settled);
    }
  }
}
