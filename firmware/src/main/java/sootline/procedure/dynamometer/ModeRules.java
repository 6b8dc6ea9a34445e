package sootline.procedure.dynamometer;

import sootline.procedure.dynamometer.cell.Engine;
import sootline.procedure.rule.Rule;

/** The modal criteria. Sections are those of 86.884, which the California text numbers alike. */
final class ModeRules {
  static final Rule IDLE_DURATION =
      Rule.between("idle.duration", "Idle duration", 300, 330, "s", "13(b)(1)(i)");
  static final Rule IDLE_THROTTLE =
      Rule.that("idle.throttle", "Throttle in the idle", "closed", "7(a)(1)");

  /** Curb idle allows for the drag of a transmission, which is far less. */
  static final Rule IDLE_LOAD =
      Rule.atMost("idle.load", "Idle torque against rated", 25, "%", "7(a)(1)");

  static final Rule HOLD_THROTTLE =
      Rule.that("hold.throttle", "Throttle in the hold", "open", "7(a)(3)(i)");
  static final Rule LUG_THROTTLE =
      Rule.that("lug.throttle", "Throttle in the lug", "open", "7(a)(3)(ii)");
  static final Rule ACCEL1_DURATION =
      Rule.atMost("accel1.duration", "First acceleration duration", 3, "s", "13(b)(2)(i)");
  static final Rule ACCEL1_SPEED_RISE =
      Rule.between("accel1.speed_rise", "Speed rise over idle", 150, 250, "rpm", "13(b)(2)(ii)");
  static final Rule ACCEL2_LINEARITY =
      Rule.atMost(
          "accel2.linearity",
          "Departure from an even rise of speed in the second acceleration",
          100,
          "rpm",
          "13(b)(3)(i)");
  static final Rule ACCEL2_DURATION =
      Rule.between(
          "accel2.duration", "Second acceleration duration", 3.5, 6.5, "s", "13(b)(3)(ii)");
  static final Rule ACCEL2_THROTTLE =
      Rule.that("accel2.throttle", "Throttle in the second acceleration", "open", "13(b)(3)(iii)");
  static final Rule DECEL_THROTTLE =
      Rule.that("decel.throttle", "Throttle in the deceleration", "held closed", "13(b)(4)(i)");
  static final Rule DECEL_DURATION =
      Rule.between("decel.duration", "Deceleration duration", 0.5, 3.5, "s", "7(a)(2)(iii)");
  static final Rule ACCEL3_DURATION =
      Rule.between("accel3.duration", "Third acceleration duration", 8, 12, "s", "13(b)(5)(i)");
  static final Rule ACCEL3_START_SPEED =
      Rule.within("accel3.start_speed", "Speed error at reopening", 50, "rpm", "13(b)(5)(ii)");
  static final Rule ACCEL3_THROTTLE =
      Rule.that("accel3.throttle", "Throttle in the third acceleration", "open", "7(a)(2)(iv)");
  static final Rule HOLD_DURATION =
      Rule.between("hold.duration", "Hold duration", 50, 60, "s", "13(b)(6)(i)");
  static final Rule HOLD_SPEED =
      Rule.within("hold.speed", "Speed error in the hold", 50, "rpm", "13(b)(6)(ii)");
  static final Rule HOLD_POWER =
      Rule.atLeast("hold.power", "Power in the hold", 95, "%", "13(b)(6)(iii)");
  static final Rule LUG_LINEARITY =
      Rule.atMost(
          "lug.linearity",
          "Departure from an even fall of speed in the lug",
          100,
          "rpm",
          "13(b)(7)(i)");
  static final Rule LUG_DURATION =
      Rule.between("lug.duration", "Lug duration", 30, 40, "s", "13(b)(7)(ii)");
  static final Rule LUG_END_SPEED =
      Rule.within("lug.end_speed", "Speed error at the lug's end", 50, "rpm", "13(b)(7)(iii)");
  static final Rule GAP =
      Rule.atMost("trace.gap", "Longest gap between readings", 0.75, "s", "12(c)(9)");
  static final Rule COMPLETE =
      Rule.that("cycle.complete", "Cycle complete", "recorded to the lug's end", "12(c)(9)");
  static final Rule PRECONDITIONING =
      Rule.atLeast("preconditioning.duration", "Preconditioning duration", 600, "s", "12(c)(7)");

  private ModeRules() {}

  static Rule idleSpeed(Engine engine) {
    return Rule.within(
        "idle.speed", "Idle speed error", engine.idleToleranceRpm(), "rpm", "13(b)(1)(ii)");
  }

  static Rule torque(Mode acceleration, boolean assisted) {
    return Rule.that(
        acceleration.word() + ".torque",
        acceleration.label() + ", flywheel torque",
        "not negative" + (assisted ? ", but for 13.6 N·m in the first 0.5 s" : ""),
        "7(a)(2)(v)");
  }
}
