package sootline.tracefile.columns;

import java.util.Locale;

/**
 * A column's name, taken apart.
 *
 * @param key the letters and digits of the name without its unit, in lower case
 * @param unit as it is written; may be empty
 * @param marked whether the unit stood in brackets, so that it is no part of the name
 */
record Label(String key, String unit, boolean marked) {
  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";
  private static final int LONGEST_NAME = 100;

  /** Finds the unit in "Speed [rpm]", "speed_rpm", "Speed / rpm", "SpeedRpm" or "% Opacity". */
  static Label of(String given) {
    // A data frame numbers a name that comes twice, as in "Time [s].1".
    String name = given.replaceFirst("(?<=[)\\]])\\.\\d+$", "");
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      return new Label("", "", false);
    }
    int bracket = CLOSING.indexOf(name.charAt(name.length() - 1));
    int opening = bracket < 0 ? -1 : name.lastIndexOf(OPENING.charAt(bracket));
    if (opening >= 0) {
      String inside = name.substring(opening + 1, name.length() - 1).strip();
      if (!inside.matches("(?i)(meter|stack|ch) ?[1-9]|[#2-9]*")) {
        String unit = isNoUnit(inside) ? "" : inside;
        return new Label(squeeze(name.substring(0, opening)), unit, true);
      }
    }
    for (int at = 1; at < name.length(); at++) {
      if (startsWord(name, at) && ColumnUnit.of(name.substring(at)).isPresent()) {
        String unit = name.substring(at);
        return new Label(squeeze(name.substring(0, at).replaceFirst(" in $", "")), unit, false);
      }
    }
    return new Label(squeeze(name), name.contains("%") ? "%" : "", name.contains("%"));
  }

  /** What people write where a column has no unit. */
  static boolean isNoUnit(String unit) {
    return unit.matches("(?i)[-–—=_.: ]*|1|n/?a|none");
  }

  static String squeeze(String text) {
    StringBuilder key = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (Character.isLetterOrDigit(next)) {
        key.append(next);
      }
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }

  private static boolean startsWord(String name, int at) {
    char before = name.charAt(at - 1);
    char next = name.charAt(at);
    return (Character.isLetterOrDigit(next) || next == '%' || next == '°')
        && (" _/,.-".indexOf(before) >= 0
            || next == '%'
            || (Character.isLowerCase(before) && Character.isUpperCase(next)));
  }
}
