package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.calibration.Calibration;
import sootline.calibration.Check;
import sootline.calibration.Order;
import sootline.calibration.Stage;
import sootline.calibration.Target;
import sootline.command.Catalogue;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.json.Json;
import sootline.procedure.meter.Subject;
import sootline.smoke.Decimals;
import sootline.stack.JudgedPeriod;
import sootline.stack.PeriodJudge;
import sootline.stack.SiteClock;
import sootline.stack.Slots;
import sootline.stack.qa.Assessment;
import sootline.stack.qa.Assessment.Kind;
import sootline.stack.qa.AssessmentLimits;
import sootline.stack.qa.Duties;
import sootline.stack.qa.Routine;

/** Leads through a stack's daily check, audit and zero alignment. */
final class RoutineDesk implements AutoCheck.Daily {

  private static final int IDLE_MIN = 30;

  /** An automatic check begins this early in a period, so that it costs only that one. */
  private static final int LATEST_START_S = 240;

  private final StackSetup setup;
  private final Parts parts;
  private final Calibration calibration;
  private final Readiness readiness;
  private final TestDesk tests;
  private final AutoCheck auto;
  private final Duties duties;
  private final RoutineLog log;
  private @Nullable Underway underway;

  private long touchedNanos;

  private record Underway(Routine routine, String by, boolean automatic) {}

  RoutineDesk(
      StackSetup setup,
      Parts parts,
      Calibration calibration,
      Readiness readiness,
      TestDesk tests,
      AutoCheck auto) {
    this.setup = setup;
    this.parts = parts;
    this.calibration = calibration;
    this.readiness = readiness;
    this.tests = tests;
    this.auto = auto;
    duties = new Duties(setup.settings().zone());
    log = new RoutineLog(parts.store(), setup.meter(), duties);
    if (automatic()) {
      auto.makeDaily(this);
    }
  }

  void addCommands(Catalogue catalogue) {
    catalogue.add("daily-check", this::daily);
    catalogue.add("audit", request -> byHand(plans().audit(request.arguments()), request));
    catalogue.add("zero-alignment", request -> byHand(plans().zeroAlignment(), request));
    catalogue.add("take-reading", this::takeReading);
    catalogue.add("end-routine", this::end);
  }

  private RoutinePlans plans() {
    return new RoutinePlans(calibration.filters(), setup.site().clock().day(nowS()), ratio());
  }

  private boolean automatic() {
    return setup.settings().upscalePct().isPresent();
  }

  private void daily(Request request) {
    if (automatic() && !request.arguments().has("serial")) {
      request.arguments().rejectUnknown();
      requireFree();
      auto.begin(request.who(), parts.clock().nanos());
    } else {
      byHand(plans().daily(request.arguments()), request);
    }
  }

  private void byHand(Routine routine, Request request) {
    request.arguments().rejectUnknown();
    requireFree();
    start(new Underway(routine, request.who(), false));
  }

  private void start(Underway next) {
    if (underway != null) {
      throw new NotNow(
          "a " + underway.routine.kind().noun() + " is under way; finish or end it first");
    }
    underway = next;
    touchedNanos = parts.clock().nanos();
    save();
  }

  private void requireFree() {
    readiness.requireStorage();
    calibration.requireIdle();
    auto.requireIdle();
    if (tests.test().isPresent()) {
      throw new NotNow("a test is under way; finish it first");
    }
  }

  @Override
  public boolean due() {
    long nowS = nowS();
    SiteClock clock = setup.site().clock();
    Duties.State state = duties.state(Kind.DAILY, nowS);
    return nowS - clock.periodStart(nowS) <= LATEST_START_S
        && state != Duties.State.DONE
        && (state == Duties.State.FAILED
            || clock.at(nowS).getHour() >= setup.settings().checkHour());
  }

  @Override
  public List<Order> begin(String by) {
    double pct = setup.settings().upscalePct().orElseThrow();
    Routine.Step upscale = new Routine.Step(Routine.Beam.FILTER, "Upscale", pct);
    start(new Underway(Routine.daily(upscale, ratio()), by, true));
    return List.of(
        order(Target.ZERO, Kind.DAILY, by),
        order(new Target(Subject.FILTER, pct, null), Kind.DAILY, by));
  }

  private Order order(Target target, Kind kind, String by) {
    Stage stage = kind == Kind.DAILY ? Stage.DAILY : Stage.AUDIT;
    return new Order(target, stage, List.of(setup.meter()), by, Optional.empty(), ratio());
  }

  private void takeReading(Request request) {
    boolean again = request.arguments().flag("again", false);
    request.arguments().rejectUnknown();
    Routine routine = requireUnderway().routine;
    requireFree();
    if (again && !routine.mayRetake()) {
      throw new NotNow("only an audit's last reading, if it is far off, can be taken again");
    }
    if (again) {
      routine.retake();
    }
    Routine.Step step =
        routine.next().orElseThrow(() -> new NotNow("every reading is taken; end the audit"));
    touchedNanos = parts.clock().nanos();
    calibration.begin(order(plans().target(step), routine.kind(), request.who()), touchedNanos);
  }

  private void end(Request request) {
    request.arguments().rejectUnknown();
    Underway open = requireUnderway();
    String remark = "Ended by " + request.who();
    auto.cancel();
    calibration.cancel(remark, parts.clock().nanos());
    conclude(open, remark);
  }

  private Underway requireUnderway() {
    if (underway == null) {
      throw new NotNow("no daily check, audit or zero alignment is under way; begin one first");
    }
    return underway;
  }

  boolean running() {
    return underway != null;
  }

  void step(List<Check> finished, long now) {
    for (Check check : finished) {
      if (underway != null && check.meter().equals(setup.meter())) {
        take(underway, check);
      }
    }
    Underway open = underway;
    if (open == null) {
      return;
    }
    if (tests.test().isPresent()) {
      conclude(open, "A test was started");
    } else if (open.automatic && !auto.running()) {
      conclude(open, "The automatic check was cancelled");
    } else if (now - touchedNanos > IDLE_MIN * 60_000_000_000L) {
      conclude(open, "No reading was taken for " + IDLE_MIN + " minutes");
    }
  }

  /** A technician can try a reading again that did not settle. For the unit it is a failure. */
  private void take(Underway open, Check check) {
    if (check.stage() != Stage.DAILY && check.stage() != Stage.AUDIT) {
      conclude(open, "Another check of the meter was made");
    } else if (open.automatic || !check.finding().refused()) {
      open.routine.take(check.finding().refused() ? Double.NaN : check.finding().reading());
      if (open.routine.next().isEmpty() && !open.routine.mayRetake()) {
        conclude(open, "");
      } else {
        save();
      }
    }
  }

  private Assessment asItStands(Underway open, String remark) {
    return open.routine.conclude(log.nextId(), nowS(), open.by, compensationPct(), remark);
  }

  private void conclude(Underway open, String remark) {
    underway = null;
    log.record(asItStands(open, remark));
  }

  private void save() {
    log.save(Optional.ofNullable(underway).map(open -> asItStands(open, "The unit was restarted")));
  }

  void restore() {
    log.restore();
  }

  void operated(Slots period) {
    long seconds = JudgedPeriod.seconds(PeriodJudge.operatingSlots(period) & period.known());
    duties.operated(period.startS(), seconds, period.clockUnset());
    if (seconds > 0 && parts.store().state().writable()) {
      save();
    }
  }

  List<Assessment> failed() {
    return duties.failed();
  }

  void describe(ObjectNode status) {
    status.put("out_of_control", !failed().isEmpty()).put("automatic", automatic());
    status.set("due", duties.status(nowS()));
    status.set("compensation", Json.number(compensationPct(), 2));
    status.put("clean_optics", Math.abs(compensationPct()) > AssessmentLimits.COMPENSATION_PCT);
    status.set(
        "routine",
        underway == null ? null : underway.routine.status().put("automatic", underway.automatic));
    status.set("last_routine", log.last());
  }

  private double compensationPct() {
    return Decimals.round(AssessmentLimits.atExit(setup.meter().zeroPct(), ratio()), 2);
  }

  private double ratio() {
    return setup.site().pathRatio();
  }

  private long nowS() {
    return parts.wall().now().getEpochSecond();
  }
}
