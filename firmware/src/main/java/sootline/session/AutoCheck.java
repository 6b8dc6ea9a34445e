package sootline.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import sootline.calibration.Calibration;
import sootline.calibration.Meter;
import sootline.calibration.Order;
import sootline.calibration.Stage;
import sootline.calibration.Target;
import sootline.command.NotNow;
import sootline.hal.Outputs.Line;
import sootline.hal.OwnZero;
import sootline.monitor.OutputWatch;
import sootline.provisioning.MonitorSettings.Watch;

/** The zero and span checks that the unit makes alone, with shutters or the meter's own zero. */
final class AutoCheck {
  static final String STUCK =
      "A shutter cannot be opened, so no reading counts: mend its output, or take it out under Settings";

  private static final double HOUR_NANOS = 3.6e12;
  private static final double OWN_ZERO_PATIENCE_S = 120;
  private static final List<Line> SHUTTERS = List.of(Line.ZERO_SHUTTER, Line.SPAN_SHUTTER);

  private final Parts parts;
  private final Calibration calibration;
  private final OutputWatch outputs;

  /** Each step is asked until it answers that it is done. */
  private final Deque<LongPredicate> steps = new ArrayDeque<>();

  private Optional<String> shutterProblem = Optional.empty();
  private @Nullable CompletableFuture<OwnZero> ownZero;
  private @Nullable Daily daily;
  private long stepNanos;
  private double retryAfterH = Double.NEGATIVE_INFINITY;

  /** A stack's daily check, which takes the place of the usual zero and span. */
  interface Daily {
    boolean due();

    /** The orders for the zero shutter and for the span shutter. */
    List<Order> begin(String by);
  }

  AutoCheck(Parts parts, Calibration calibration, OutputWatch outputs) {
    this.parts = parts;
    this.calibration = calibration;
    this.outputs = outputs;
    setObstructed(SHUTTERS.stream().anyMatch(line -> parts.outputs().set(line, false).isPresent()));
  }

  void makeDaily(Daily check) {
    daily = check;
  }

  boolean running() {
    return !steps.isEmpty();
  }

  /** Whether a shutter cannot be opened. No meter gives a reading meanwhile. */
  boolean stuck() {
    return calibration.meters().stream().anyMatch(Meter::obstructed);
  }

  /** Whether a check is running that will end by itself. */
  boolean progressing() {
    return running() && !stuck();
  }

  private void setObstructed(boolean may) {
    calibration.meters().forEach(meter -> meter.setObstructed(may));
  }

  Optional<String> obstacle() {
    if (stuck()) {
      return Optional.of(STUCK);
    }
    return Optional.of("An automatic check is running: wait for it").filter(words -> running());
  }

  void requireIdle() {
    if (stuck()) {
      throw new NotNow(STUCK);
    } else if (running()) {
      throw new NotNow("an automatic check is running; wait for it, or cancel it");
    }
  }

  /**
   * Between checks, sees to it that each shutter is open. One that was not is given time to move.
   */
  void holdOpen(long now) {
    if (running()) {
      return;
    }
    boolean was = stuck();
    List<String> problems =
        SHUTTERS.stream().map(line -> outputs.set(line, false)).flatMap(Optional::stream).toList();
    setObstructed(!problems.isEmpty());
    if (stuck()) {
      calibration.cancel(STUCK, now);
    } else if (was) {
      stepNanos = now;
      steps.add(this::settled);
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
            && !stuck()
            && calibration.running().isEmpty()
            && parts.store().state().writable()
            && calibration.meters().stream()
                .allMatch(meter -> meter.warmUpLeftS(now) == 0 && meter.checksBefore().isEmpty());
    boolean due =
        daily != null
            ? daily.due()
            : calibration.meters().stream()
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
    if (daily != null) {
      List<Order> orders = daily.begin(by);
      addShuttered(Line.ZERO_SHUTTER, orders.get(0));
      addShuttered(Line.SPAN_SHUTTER, orders.get(1));
    } else {
      addZeroAndSpan(by);
    }
    steps.add(this::settled);
  }

  /** Has meters zero themselves, as the zero before a test. */
  void beginOwnZero(List<Meter> meters, String by, long now) {
    if (!meters.stream().allMatch(meter -> meter.source().canZeroItself())) {
      throw new NotNow("the meter cannot zero itself; give it clean air, and measure its zero");
    }
    stepNanos = now;
    meters.forEach(meter -> steps.add(at -> zeroedItself(meter, Stage.BEFORE, by, at)));
    steps.add(this::settled);
  }

  private void addZeroAndSpan(String by) {
    if (parts.outputs().has(Line.ZERO_SHUTTER)) {
      addShuttered(
          Line.ZERO_SHUTTER, new Order(Target.ZERO, Stage.SCHEDULED, calibration.meters(), by));
    } else {
      calibration.meters().stream()
          .filter(m -> m.source().canZeroItself())
          .forEach(m -> steps.add(at -> zeroedItself(m, Stage.SCHEDULED, by, at)));
    }
    if (parts.outputs().has(Line.SPAN_SHUTTER)) {
      addShuttered(
          Line.SPAN_SHUTTER, new Order(Target.SPAN, Stage.SCHEDULED, calibration.meters(), by));
    }
  }

  private void addShuttered(Line shutter, Order order) {
    addAction(now -> shutterProblem = outputs.set(shutter, true));
    steps.add(this::settled);
    addAction(now -> calibration.begin(order, now));
    addAction(now -> shutterProblem.ifPresent(problem -> calibration.cancel(problem, now)));
    steps.add(now -> calibration.running().isEmpty());
    addOpening(shutter);
  }

  /** The check lasts until the shutter is out of the beam, or it would pass for clean exhaust. */
  private void addOpening(Line shutter) {
    steps.add(
        now -> {
          boolean open = outputs.set(shutter, false).isEmpty();
          setObstructed(!open);
          return open;
        });
  }

  private boolean zeroedItself(Meter meter, Stage stage, String by, long now) {
    CompletableFuture<OwnZero> asked = ownZero != null ? ownZero : meter.source().zeroItself();
    if ((now - stepNanos) / 1e9 >= OWN_ZERO_PATIENCE_S) {
      asked.complete(new OwnZero.Failed("it did not finish; look at the meter"));
    }
    if (!asked.isDone()) {
      ownZero = asked;
      return false;
    }
    ownZero = null;
    Optional<String> problem =
        problem(asked.join()).map(cause -> "The meter could not zero itself: " + cause);
    calibration.recordOwnZero(meter, stage, by, problem, stepNanos, now);
    return true;
  }

  private Optional<String> problem(OwnZero outcome) {
    if (outcome instanceof OwnZero.Made made) {
      if (Math.abs(made.readingPct()) <= parts.settings().alarm(Watch.DRIFT).limit()) {
        return Optional.empty();
      }
      return Optional.of(
          String.format(
              Locale.ROOT,
              "it read %.1f %% afterwards; give it clean air, and clean its optics",
              made.readingPct()));
    }
    return Optional.of(((OwnZero.Failed) outcome).causeAndCure());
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

  /** A meter cannot be called back from its own zero, so that one is still waited for. */
  void cancel() {
    if (running()) {
      LongPredicate current = steps.getFirst();
      steps.clear();
      if (ownZero != null) {
        steps.add(current);
      }
      SHUTTERS.forEach(this::addOpening);
      steps.add(this::settled);
    }
  }
}
