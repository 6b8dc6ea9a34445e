package sootline.procedure;

import sootline.smoke.Notch;

/** Plain traces of a locomotive and of a truck. */
public final class Work {
  private Work() {}

  /** Positions written as "idle:200 1:200", with smoke of 5 % and 1 % more for each notch. */
  public static Rows notches(double rateHz, String positions) {
    Rows rows = new Rows(rateHz, "opacity", "notch");
    for (String held : positions.split(" ", -1)) {
      String name = held.substring(0, held.indexOf(':'));
      double code = Notch.ofWord(name).map(Notch::code).orElseGet(() -> Integer.valueOf(name));
      double seconds = Double.parseDouble(held.substring(name.length() + 1));
      rows.hold(seconds, 5 + Math.min(8, Math.max(0, code)), code);
    }
    return rows;
  }

  /** Idle and each notch for 200 s, so notch n starts at 200·n s. */
  public static Rows everyNotch(double rateHz) {
    return notches(rateHz, "idle:200 1:200 2:200 3:200 4:200 5:200 6:200 7:200 8:200");
  }

  /** Seconds outside and inside the zone of {@link TestSheet#nte} in turn, at 9 % and 2 %. */
  public static Rows road(double rateHz, double... seconds) {
    Rows rows = new Rows(rateHz, "opacity", "speed", "torque");
    for (int leg = 0; leg < seconds.length; leg++) {
      rows.hold(
          seconds[leg], leg % 2 == 0 ? new double[] {9, 650, 0} : new double[] {2, 1500, 1500});
    }
    return rows;
  }
}
