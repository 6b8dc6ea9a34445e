package sootline.demo;

import static sootline.demo.DemoEngine.IDLE_RPM;
import static sootline.demo.DemoEngine.PEAK_TORQUE_RPM;
import static sootline.demo.DemoEngine.RATED_RPM;

import sootline.command.Commands;
import sootline.hal.Clock;
import sootline.hal.sim.SimulatedCell;
import sootline.json.Json;
import sootline.smoke.Notch;

/** Drives the simulated engine through each procedure, as the engine's operator would. */
final class Operator {
  private static final int MOST_CYCLES = 6;

  /** Throttle, speed and seconds of a drive in and out of the not-to-exceed zone. */
  private static final double[][] ROAD = {
    {0, 650, 30}, {70, 1500, 90}, {10, 900, 25}, {90, 1800, 120}, {55, 1650, 60},
    {0, 650, 40}, {80, 1400, 20}, {15, 1000, 30}, {100, 1950, 100}, {60, 1550, 75}
  };

  private final SimulatedCell cell;
  private final Commands commands;
  private final Script script;
  private double idleRpm = IDLE_RPM;

  Operator(SimulatedCell cell, Clock clock, Commands commands) {
    this.cell = cell;
    this.commands = commands;
    this.script = new Script(clock, commands);
  }

  void drive(DemoEngine engine) {
    script.clear();
    cell.mount(engine.design());
    idleRpm = engine.design().idleRpm();
    if (engine.procedure().startsWith("locomotive")) {
      notches();
    } else if (engine.procedure().equals("nte")) {
      road();
    } else {
      dynamometerCycles();
    }
    script.then(() -> cell.drive(0, idleRpm, 6));
  }

  private void dynamometerCycles() {
    move(100, RATED_RPM, 8, 620);
    for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
      move(0, IDLE_RPM, 6, 313);
      move(30, IDLE_RPM + 200, 1.2, 1.5);
      move(100, 0.85 * RATED_RPM + 20, 5.1, 5.2);
      move(0, PEAK_TORQUE_RPM, 2, 2.2);
      move(100, RATED_RPM, 11.8, 62);
      move(100, PEAK_TORQUE_RPM - 15, 38, 38.5);
    }
  }

  private void notches() {
    for (Notch notch : Notch.values()) {
      int power = Math.max(0, notch.code());
      // A test that has ended, or reads its notch elsewhere, refuses this; the engine goes on.
      script.then(
          () -> {
            var unused =
                commands.submit("notch", Json.object().put("notch", notch.word()), "demo operator");
          });
      move(power * 12.5, idleRpm + power * 75, 8, 190);
    }
  }

  /** Ordinary work, with changes of load. */
  void road() {
    for (double[] leg : ROAD) {
      move(leg[0], leg[1], 6, leg[2]);
    }
  }

  private void move(double throttlePct, double rpm, double rampS, double forS) {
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
