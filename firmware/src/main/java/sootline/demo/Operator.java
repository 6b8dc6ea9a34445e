package sootline.demo;

import sootline.command.Commands;
import sootline.hal.Clock;
import sootline.hal.sim.SimulatedCell;
import sootline.json.Json;
import sootline.smoke.Notch;

/** Drives the simulated engine through each procedure, as the engine's operator would. */
final class Operator {
  private final SimulatedCell cell;
  private final Commands commands;
  private final Script script;
  private double idleRpm;

  Operator(SimulatedCell cell, double idleRpm, Clock clock, Commands commands) {
    this.cell = cell;
    this.idleRpm = idleRpm;
    this.commands = commands;
    this.script = new Script(clock, commands);
  }

  void drive(DemoEngine engine) {
    script.clear();
    cell.mount(engine.design());
    idleRpm = engine.design().idleRpm();
    engine.test().accept(this);
    script.then(() -> cell.drive(0, idleRpm, 6));
  }

  /** Tells the unit of a notch. If it has ended its test it refuses, and the engine goes on. */
  void announce(Notch notch) {
    script.then(
        () -> {
          var unused =
              commands.submit("notch", Json.object().put("notch", notch.word()), "demo operator");
        });
  }

  /** Sets the throttle, ramps to a speed, and makes the next move after {@code forS}. */
  void move(double throttlePct, double rpm, double rampS, double forS) {
    script.then(() -> cell.drive(throttlePct, rpm, rampS)).pause(forS);
  }

  /** Breaks off and lets the engine idle. */
  void rest() {
    script.clear();
    cell.drive(0, idleRpm, 6);
  }

  void advance() {
    script.advance();
  }

  boolean finished() {
    return script.finished();
  }
}
