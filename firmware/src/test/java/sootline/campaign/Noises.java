package sootline.campaign;

import static sootline.campaign.Regime.ANY;
import static sootline.campaign.Regime.DYNAMOMETER;
import static sootline.campaign.Regime.RAIL;
import static sootline.smoke.Channels.NOTCH;
import static sootline.smoke.Channels.SPEED;
import static sootline.smoke.Channels.THROTTLE;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import sootline.campaign.Order.Trait;
import sootline.campaign.Specimen.Mode;

/** What sound cells and loggers do to a valid test. Each list is in the order of applying. */
final class Noises {
  /** May void a test, if the message names the keys that set the throttle's ends. */
  static final Kind SHORT_THROTTLE =
      Kind.of(
          "throttle-7-to-92",
          DYNAMOMETER,
          test -> test.trace().edit(THROTTLE, Stretch.ALL, (time, pct) -> 7 + 0.85 * pct));

  /** Noise that can be put on a test that has already been generated. */
  static final List<Kind> RECORDED =
      List.of(
          Kind.of("idle-hunting", DYNAMOMETER, Noises::hunt),
          Kind.of("speed-ripple", Regime.BY_SPEED, Noises::ripple),
          Kind.of("speed-noise", Regime.BY_SPEED, Noises::shakeSpeed),
          Kind.of("speed-spikes", Regime.anyBut(RAIL), Noises::spike),
          Kind.of("throttle-98", DYNAMOMETER, Noises::shakeThrottle),
          Kind.of("throttle-dips", DYNAMOMETER, Noises::dip),
          Kind.of("stray-notches", RAIL, Noises::strayNotches),
          Kind.of("jitter", ANY, Noises::jitter),
          Kind.of("repeated-timestamps", ANY, Noises::repeatTimes),
          Kind.of("blank-readings", Regime.anyBut(DYNAMOMETER), Noises::blank));

  /** Noise that leaves each cycle in its place, and the throttle's ends where they are expected. */
  static final List<Kind> PLAIN =
      Stream.concat(
              Stream.of(
                  Kind.of("slowest-rate-ramp-jitter", DYNAMOMETER, Noises::jitter)
                      .needing(Trait.SLOW_THROTTLE)
                      .preparing(Noises::slowestRate),
                  Kind.ordered("slowest-rate-prompt-close", DYNAMOMETER, Noises::slowestRate)
                      .needing(Trait.PROMPT_CLOSE),
                  Kind.ordered("slow-clock", ANY, order -> order.add(Trait.SLOW_CLOCK))),
              RECORDED.stream())
          .toList();

  static final List<Kind> ALL =
      Stream.concat(
              PLAIN.stream(),
              Stream.of(
                  SHORT_THROTTLE,
                  Kind.ordered("botched-cycle", DYNAMOMETER, o -> o.add(Trait.BOTCHED_CYCLE))))
          .toList();

  private Noises() {}

  private static void slowestRate(Order order) {
    order.rateHz = order.regime.slowestHz();
  }

  /** The governor swings by 40 rpm, until the throttle takes over. */
  private static void hunt(Specimen test) {
    double periodS = test.dice().between(3, 10);
    for (Mode mode : test.modes()) {
      if (mode.name().equals("idle")) {
        Stretch idle = new Stretch(mode.time().from() + 6, mode.time().to() + 0.6);
        test.trace()
            .edit(
                SPEED,
                idle,
                (time, rpm) ->
                    rpm + wave(40 * Math.min(1, (idle.to() - time) / 0.6), time / periodS));
      }
    }
  }

  /** Ripple of 25 rpm, too fast for the engine itself, but not aliased into a slow wave. */
  private static void ripple(Specimen test) {
    double hertz = test.dice().between(0.7, Math.max(1.3, test.order().rateHz / 8.0));
    test.trace().edit(SPEED, Stretch.ALL, (time, rpm) -> rpm + wave(25, time * hertz));
  }

  private static double wave(double height, double turns) {
    return Math.rint(height * Math.sin(2 * Math.PI * turns));
  }

  private static void shakeSpeed(Specimen test) {
    test.trace().edit(SPEED, Stretch.ALL, (time, rpm) -> Math.rint(rpm + test.dice().gaussian(15)));
  }

  /** A missed pulse, a doubled one, or interference. */
  private static void spike(Specimen test) {
    Dice dice = test.dice();
    double[] rpm = test.trace().column(SPEED);
    scatter(
        test,
        5000,
        row ->
            rpm[row] =
                dice.oneOf(
                    List.of(0.0, 2 * rpm[row], rpm[row] + Math.rint(dice.between(-500, 900)))));
  }

  private static void shakeThrottle(Specimen test) {
    test.trace()
        .edit(
            THROTTLE,
            Stretch.ALL,
            (time, pct) -> {
              double read = 0.98 * pct + test.dice().gaussian(1);
              return Recording.round(Math.max(0, Math.min(100, read)), 0.1);
            });
  }

  private static void dip(Specimen test) {
    double[] pct = test.trace().column(THROTTLE);
    scatter(test, 1000, row -> pct[row] = Math.rint(pct[row] * test.dice().between(0, 0.9)));
  }

  private static void strayNotches(Specimen test) {
    double[] notch = test.trace().column(NOTCH);
    scatter(test, 600 * test.order().rateHz, row -> notch[row] = test.dice().below(9));
  }

  private static void jitter(Specimen test) {
    double[] times = test.trace().times();
    for (int row = 1; row < times.length - 1; row++) {
      double room = 0.4 * Math.min(times[row] - times[row - 1], times[row + 1] - times[row]);
      double error = Math.max(-room, Math.min(room, test.dice().gaussian(0.01)));
      times[row] = Recording.round(times[row] + error, 1e-5);
    }
  }

  private static void repeatTimes(Specimen test) {
    double[] times = test.trace().times();
    scatter(test, 50, row -> times[row] = times[row - 1]);
  }

  /** A blank beside a repeated timestamp would be a real gap, so none is put there. */
  private static void blank(Specimen test) {
    double[] times = test.trace().times();
    for (String channel : test.trace().channels()) {
      double[] column = test.trace().column(channel);
      scatter(
          test,
          500,
          row -> {
            if (times[row + 1] - times[row - 1] < 2.3 * test.order().periodS()) {
              column[row] = Double.NaN;
            }
          });
    }
  }

  /** Picks about one row in so many, at least one, and never two close together. */
  private static void scatter(Specimen test, int oneIn, IntConsumer change) {
    int rows = test.trace().times().length - 2;
    for (int row = 2 + test.dice().below(Math.min(oneIn, rows - 2));
        row < rows;
        row += 10 + test.dice().below(2 * (oneIn - 10))) {
      change.accept(row);
    }
  }
}
