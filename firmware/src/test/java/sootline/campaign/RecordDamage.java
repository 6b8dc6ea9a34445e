package sootline.campaign;

import static sootline.campaign.Recording.ROWS;
import static sootline.campaign.Regime.ANY;
import static sootline.campaign.Regime.DYNAMOMETER;
import static sootline.campaign.Regime.RAIL;
import static sootline.campaign.Regime.ROAD;
import static sootline.smoke.Channels.NOTCH;
import static sootline.smoke.Channels.SPEED;
import static sootline.smoke.Channels.THROTTLE;
import static sootline.smoke.Channels.TORQUE;

import java.util.List;
import sootline.campaign.Order.Trait;
import sootline.smoke.Notch;

/** Ways in which the failing smoke is missing from the record, or is left out of the test. */
final class RecordDamage {
  /** These each put the smoke in a place of their own, so no two of them go together. */
  static final List<Kind> PLACING =
      List.of(
          Kind.of("short-gap-on-a-puff", RAIL, RecordDamage::losePuff)
              .needing(Trait.SHARP_PUFF)
              .preparing(order -> order.rateHz = Math.max(10, order.rateHz)),
          Kind.of("stray-notch-before-smoke", RAIL, RecordDamage::strayNotch)
              .needing(Trait.SMOKE_LATE_IN_NOTCH_8),
          Kind.of("mode-not-listed", RAIL, test -> test.sheet().remove("engine.dynamic_brake"))
              .needing(Trait.SMOKE_IN_DYNAMIC_BRAKE),
          Kind.of("mode-after-notch-8", RAIL, RecordDamage::brakeLast)
              .needing(Trait.SMOKE_IN_DYNAMIC_BRAKE));

  static final List<Kind> KINDS =
      List.of(
          Kind.of("opacity-gap", ANY, test -> lose(test, test.opacity()))
              .needing(Trait.FAILS_BY_OPACITY),
          Kind.of("opacity-lost-to-the-end", ANY, RecordDamage::loseMeter)
              .needing(Trait.FAILS_BY_OPACITY),
          Kind.of("high-readings-blank", ANY, RecordDamage::loseHighReadings)
              .needing(Trait.FAILS_BY_OPACITY),
          Kind.of("speed-unread", Regime.anyBut(RAIL), test -> lose(test, SPEED)),
          Kind.of("torque-unread", Regime.WITH_TORQUE, test -> lose(test, TORQUE)),
          Kind.of("throttle-unread", DYNAMOMETER, test -> lose(test, THROTTLE)),
          Kind.of("notch-unread", RAIL, t -> t.trace().lose(NOTCH, t.smokyModes().get(0))),
          Kind.of("event-cut-by-short-gaps", ROAD, test -> chop(test, 1, 3)),
          Kind.of("event-cut-by-long-gaps", ROAD, test -> chop(test, 4, 12)),
          Kind.of("rows-lost", ANY, test -> lose(test, ROWS)),
          Kind.of("slow-in-measured-modes", ANY, RecordDamage::slowDown),
          // A drive that is cut short is only a shorter drive, so this leaves NTE out.
          Kind.of("cut-short", Regime.anyBut(ROAD), RecordDamage::cut));

  private RecordDamage() {}

  /** The sign: the gap is as long as the smoke, and in a drive 30 s at the least. */
  private static void lose(Specimen test, String channel) {
    for (Stretch smoke : test.smoke()) {
      double shortBy = test.order().regime == Regime.NTE ? 32 - smoke.seconds() : 0;
      test.trace().lose(channel, smoke.widened(Math.max(0.5, shortBy / 2)));
    }
  }

  private static void loseMeter(Specimen test) {
    test.trace().lose(test.opacity(), test.smokyModes().get(0).widened(3).onwards());
  }

  /** A meter that gives no figure over its range. */
  private static void loseHighReadings(Specimen test) {
    double range = test.lowestLimitPct() * test.dice().between(0.9, 1.1);
    test.trace().edit(test.opacity(), Stretch.ALL, (time, pct) -> pct > range ? Double.NaN : pct);
  }

  /** Under 2.5 s, but the reading is climbing on one side of it and falling on the other. */
  private static void losePuff(Specimen test) {
    test.trace().lose(test.opacity(), Stretch.lasting(test.smoke().get(0).from() + 0.15, 2.25));
  }

  /** Leaves no piece of the smoky pull 30 s long. */
  private static void chop(Specimen test, double leastS, double mostS) {
    Dice dice = test.dice();
    String channel = dice.oneOf(List.of(test.opacity(), SPEED, TORQUE, ROWS));
    Stretch pull = test.smokyModes().get(0);
    for (double at = pull.from() + dice.between(5, 20);
        at < pull.to();
        at += dice.between(mostS + 6, 27)) {
      test.trace().lose(channel, Stretch.lasting(Math.floor(at), dice.between(leastS, mostS)));
    }
  }

  private static void slowDown(Specimen test) {
    double stepS = test.dice().between(1.4, 2.4) / test.order().regime.slowestHz();
    test.smokyModes().forEach(mode -> test.trace().thin(mode, stepS));
  }

  /** The sign: the last smoky mode is begun, and not finished. */
  private static void cut(Specimen test) {
    Stretch mode = test.smokyModes().get(test.smoky().size() - 1);
    test.trace().lose(ROWS, new Stretch(mode.from() + 2, Stretch.ALL.to()));
  }

  private static void strayNotch(Specimen test) {
    int row = test.trace().rowAt(test.smoke().get(0).from() - test.dice().between(2, 6));
    test.trace().column(NOTCH)[row] = test.dice().either(Notch.IDLE.code(), Notch.N7.code());
  }

  private static void brakeLast(Specimen test) {
    test.trace().postpone(test.mode(Notch.DYNAMIC_BRAKE.word()), test.mode(Notch.N8.word()).to());
    test.sheet().put("engine.dynamic_brake", test.dice().chance(0.3));
  }
}
