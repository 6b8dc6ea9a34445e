package sootline.demo;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import sootline.json.Json;
import sootline.stack.Cause;
import sootline.stack.CauseEntry;
import sootline.stack.Explanation;

/**
 * Three days of a generator: a smoky start, a meter that dies, and dirty optics that fail a check.
 */
final class GeneratorDays {
  /** From the first day's midnight. */
  static final Duration START = Duration.ofHours(7);

  private static final double USUAL_PCT = 6;

  private final SimulatedGenerator generator;
  private final Script script;
  private final SimulatedTime time;
  private final ZonedDateTime midnight;
  private final PrintWriter out;

  GeneratorDays(
      SimulatedGenerator generator,
      Script script,
      SimulatedTime time,
      ZonedDateTime midnight,
      PrintWriter out) {
    this.generator = generator;
    this.script = script;
    this.time = time;
    this.midnight = midnight;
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
        1,
        "08:00",
        "08:12",
        Cause.Of.EXCESS,
        Cause.STARTUP_SHUTDOWN,
        "Cold start; the block heater had tripped",
        "Reset the heater's breaker");
    at(
        1,
        "13:12",
        "A load step smokes for one period, within the allowance",
        () -> generator.run(17));
    at(1, "13:18", "", () -> generator.run(USUAL_PCT));
    at(1, "18:00", "The generator stops", generator::stop);
  }

  private void secondDay() {
    at(2, "06:00", "The generator starts warm", () -> generator.run(USUAL_PCT));
    at(2, "10:31", "The meter falls silent", () -> generator.setDead(true));
    at(2, "11:45", "The technician has mended its cable", () -> generator.setDead(false));
    at(2, "12:00", "", () -> {});
    cause(
        2,
        "10:30",
        "11:48",
        Cause.Of.DOWNTIME,
        Cause.MONITOR,
        "The meter's cable had chafed through",
        "Replaced the cable");
    at(2, "20:00", "The generator stops", generator::stop);
    at(2, "23:00", "Soot settles on the meter's windows", () -> generator.setDirt(4.5));
  }

  private void thirdDay() {
    at(3, "06:00", "The generator starts", () -> generator.run(USUAL_PCT));
    at(3, "07:00", "The daily check fails, and the monitor is out of control", () -> {});
    at(
        3,
        "07:40",
        "The technician cleans the optics, and checks again",
        () -> generator.setDirt(0));
    script.command("daily-check", Json.object());
    at(3, "08:00", "", () -> {});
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
      int day, String from, String to, Cause.Of of, Cause cause, String note, String remedy) {
    CauseEntry entry =
        new CauseEntry(
            of,
            moment(day, from).toEpochSecond(),
            moment(day, to).toEpochSecond(),
            new Explanation(cause, note, remedy, ""));
    script.command("cause", entry.toJson().without("by"));
  }
}
