package sootline.demo;

import java.io.PrintWriter;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.function.Consumer;
import sootline.json.Json;
import sootline.stack.Cause;
import sootline.stack.CauseEntry;
import sootline.stack.Explanation;

/**
 * Three days of a generator: a smoky start, a meter that dies, and dirty optics that fail a check.
 */
final class GeneratorDays {
  /** When the unit is switched on each day. */
  static final LocalTime START = LocalTime.of(7, 0);

  private static final double USUAL_PCT = 6;

  private final SimulatedGenerator generator;
  private final Script script;
  private final SimulatedTime time;
  private final ZonedDateTime midnight;
  private final Consumer<Instant> offUntil;
  private final PrintWriter out;

  GeneratorDays(
      SimulatedGenerator generator,
      Script script,
      SimulatedTime time,
      ZonedDateTime midnight,
      Consumer<Instant> offUntil,
      PrintWriter out) {
    this.generator = generator;
    this.script = script;
    this.time = time;
    this.midnight = midnight;
    this.offUntil = offUntil;
    this.out = out;
  }

  void write() {
    script.command("set-filters", Technician.filterSet(midnight.toLocalDate()));
    firstDay();
    secondDay();
    thirdDay();
  }

  private void firstDay() {
    at(1, "08:00", "The generator starts cold, and smokes", () -> generator.run(34));
    at(1, "08:06", "", () -> generator.run(24));
    at(1, "08:12", "", () -> generator.run(17));
    at(1, "08:18", "It has warmed up", () -> generator.run(USUAL_PCT));
    at(1, "08:40", "The technician gives the cause", () -> {});
    cause(
        moment(1, "08:00"),
        moment(1, "08:12"),
        Cause.Of.EXCESS,
        Cause.STARTUP_SHUTDOWN,
        "Cold start; the block heater had tripped",
        "Reset the heater's breaker");
    at(
        1,
        "10:12",
        "A load step smokes for one period, within the allowance",
        () -> generator.run(17));
    at(1, "10:18", "", () -> generator.run(USUAL_PCT));
    night(1);
  }

  private void secondDay() {
    at(2, "07:30", "The generator starts warm", () -> generator.run(USUAL_PCT));
    at(2, "09:01", "The meter falls silent", () -> generator.setDead(true));
    at(2, "09:45", "The technician has mended its cable", () -> generator.setDead(false));
    at(2, "10:00", "", () -> {});
    cause(
        moment(2, "09:00"),
        moment(2, "09:48"),
        Cause.Of.DOWNTIME,
        Cause.MONITOR,
        "The meter's cable had chafed through",
        "Replaced the cable");
    night(2);
  }

  private void thirdDay() {
    at(3, "07:00", "Soot has settled on the meter's windows", () -> generator.setDirt(4.5));
    at(3, "07:06", "The generator starts", () -> generator.run(USUAL_PCT));
    at(3, "07:16", "The daily check has failed, and the monitor is out of control", () -> {});
    at(
        3,
        "07:50",
        "The technician cleans the optics, and checks again",
        () -> generator.setDirt(0));
    script.command("daily-check", Json.object());
    at(3, "10:00", "", () -> {});
  }

  /** The unit cannot know what happened while it was off, so the technician says. */
  private void night(int day) {
    ZonedDateTime off = moment(day, "11:06");
    ZonedDateTime on = moment(day + 1, START.toString());
    at(day, "11:00", "The generator stops", generator::stop);
    at(
        day,
        "11:06",
        "The unit is switched off until the morning",
        () -> offUntil.accept(on.toInstant()));
    cause(off, on, Cause.Of.DOWNTIME, Cause.NOT_OPERATING, "The generator house was shut down", "");
  }

  private void at(int day, String clock, String words, Runnable action) {
    Instant when = moment(day, clock).toInstant();
    script
        .until(() -> !time.now().isBefore(when))
        .then(
            () -> {
              if (!words.isEmpty()) {
                out.printf("[day %d, %s] %s%n", day, clock, words);
              }
              action.run();
            });
  }

  private ZonedDateTime moment(int day, String clock) {
    return midnight.plusDays(day - 1L).with(LocalTime.parse(clock));
  }

  private void cause(
      ZonedDateTime from, ZonedDateTime to, Cause.Of of, Cause cause, String note, String remedy) {
    CauseEntry entry =
        new CauseEntry(
            of, from.toEpochSecond(), to.toEpochSecond(), new Explanation(cause, note, remedy, ""));
    script.command("cause", entry.toJson().without("by"));
  }
}
