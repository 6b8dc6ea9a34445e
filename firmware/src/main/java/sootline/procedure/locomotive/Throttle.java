package sootline.procedure.locomotive;

import java.util.ArrayList;
import java.util.List;
import sootline.input.Table;
import sootline.procedure.Information;
import sootline.procedure.locomotive.Position.Kind;
import sootline.smoke.Decimals;
import sootline.smoke.Notch;

/** A locomotive's throttle positions, in the order in which a test runs them. */
record Throttle(List<Position> positions) {
  private static final String SETTINGS = "power_settings_pct";
  private static final int NOTCHES = 8;
  private static final int MOST_SETTINGS = 20;

  static Throttle of(Information.Group engine) {
    List<Position> all = new ArrayList<>();
    all.add(of(Notch.LOW_IDLE, "Low idle", Kind.IDLE, engine.flag("low_idle", "Low idle fitted")));
    all.add(of(Notch.IDLE, "Idle", Kind.IDLE, true));
    boolean brake = engine.flag("dynamic_brake", "Dynamic brake fitted");
    all.add(of(Notch.DYNAMIC_BRAKE, "Dynamic brake", Kind.BRAKE, brake));
    double[] settings = settings(engine.table());
    int count = settings.length == 0 ? NOTCHES : settings.length;
    for (int step = 1; step <= count; step++) {
      double code = settings.length == 0 ? step : settings[step - 1];
      String name = Decimals.text(code, 3);
      String label = settings.length == 0 ? "Notch " + name : name + " % power";
      all.add(new Position(name, label, code, step == count ? Kind.FULL_POWER : Kind.POWER, true));
    }
    return new Throttle(List.copyOf(all));
  }

  /** A percent-power setting is found by its percent, or else by its place in the list, from 1. */
  Position at(double code) {
    for (Position position : positions) {
      if (position.code() == code) {
        return position;
      }
    }
    List<Position> powers = positions.stream().filter(each -> each.code() > 0).toList();
    if (code == Math.rint(code) && code >= 1 && code <= powers.size()) {
      return powers.get((int) code - 1);
    }
    String name = Decimals.text(code, 3);
    return new Position(name, "Position " + name, code, Kind.UNKNOWN, false);
  }

  private static Position of(Notch notch, String label, Kind kind, boolean required) {
    return new Position(notch.word(), label, notch.code(), kind, required);
  }

  private static double[] settings(Table engine) {
    double[] settings = engine.numbers(SETTINGS);
    if (settings.length > MOST_SETTINGS) {
      throw engine.error(SETTINGS, "is too long; give at most " + MOST_SETTINGS + " settings");
    }
    for (int i = 0; i < settings.length; i++) {
      if (settings[i] <= (i == 0 ? 0 : settings[i - 1]) || settings[i] > 100) {
        throw engine.error(SETTINGS, "must rise from over 0 to at most 100, as in [25, 50, 100]");
      }
    }
    return settings;
  }
}
