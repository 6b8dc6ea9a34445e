package sootline.procedure.locomotive;

import java.util.ArrayList;
import java.util.List;
import sootline.input.Table;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.smoke.Decimals;
import sootline.smoke.Notch;

/** A locomotive's throttle positions, in the order in which a test runs them. */
record Throttle(List<Position> positions, boolean hasNotches) {
  /** Settings are told apart to this much, so one may be typed or logged with any decimals. */
  static final double FINEST_STEP = 0.1;

  private static final int NOTCHES = 8;
  private static final int MOST_SETTINGS = 20;
  private static final String FITTED = "the test must then hold it";
  private static final Key<Boolean> LOW_IDLE =
      Key.flag(Group.ENGINE, "low_idle", "Low idle fitted").help(FITTED);
  private static final Key<Boolean> BRAKE =
      Key.flag(Group.ENGINE, "dynamic_brake", "Dynamic brake fitted").help(FITTED);
  private static final Key<double[]> SETTINGS =
      Key.of(
              Group.ENGINE,
              "power_settings",
              "Power settings",
              Measure.PCT,
              new double[0],
              (table, key, unused) -> settings(table, key))
          .example("[25, 50, 75, 100]")
          .help("in place of notches 1 to 8");
  static final List<Key<?>> KEYS = List.of(LOW_IDLE, BRAKE, SETTINGS);

  static Throttle of(Entries sheet) {
    List<Position> all = new ArrayList<>();
    all.add(of(Notch.LOW_IDLE, "Low idle", Position.Kind.IDLE, sheet.get(LOW_IDLE)));
    all.add(of(Notch.IDLE, "Idle", Position.Kind.IDLE, true));
    all.add(of(Notch.DYNAMIC_BRAKE, "Dynamic brake", Position.Kind.BRAKE, sheet.get(BRAKE)));
    double[] settings = sheet.get(SETTINGS);
    int count = settings.length == 0 ? NOTCHES : settings.length;
    for (int step = 1; step <= count; step++) {
      double code = settings.length == 0 ? step : Decimals.round(settings[step - 1], 3);
      String name = Decimals.text(code, 3);
      String label = settings.length == 0 ? "Notch " + name : name + " % power";
      all.add(
          new Position(
              name,
              label,
              code,
              step == count ? Position.Kind.FULL_POWER : Position.Kind.POWER,
              true));
    }
    return new Throttle(List.copyOf(all), settings.length == 0);
  }

  /** A percent-power setting is found by its percent, or else by its place in the list, from 1. */
  Position at(double code) {
    for (Position position : positions) {
      if (Math.abs(position.code() - code) < FINEST_STEP / 2) {
        return position;
      }
    }
    List<Position> powers = positions.stream().filter(each -> each.code() > 0).toList();
    if (code == Math.rint(code) && code >= 1 && code <= powers.size()) {
      return powers.get((int) code - 1);
    }
    String name = Decimals.text(code, 3);
    return new Position(name, "Position " + name, code, Position.Kind.UNKNOWN, false);
  }

  /** Its place in Table 1 of 1033.515. Paragraph (b) lets the two idles change places. */
  int rank(Position position) {
    return position.kind() == Position.Kind.IDLE ? 0 : positions.indexOf(position);
  }

  private static Position of(Notch notch, String label, Position.Kind kind, boolean required) {
    return new Position(notch.word(), label, notch.code(), kind, required);
  }

  private static double[] settings(Table engine, String key) {
    double[] settings = engine.numbers(key);
    if (settings.length > MOST_SETTINGS) {
      throw engine.error(key, "is too long; give at most " + MOST_SETTINGS + " settings");
    }
    for (int i = 0; i < settings.length; i++) {
      if (Decimals.under(settings[i], (i == 0 ? 0 : settings[i - 1]) + FINEST_STEP)
          || settings[i] > 100) {
        throw engine.error(key, "must rise from over 0 to at most 100, as in [25, 50, 100]");
      }
    }
    return settings;
  }
}
