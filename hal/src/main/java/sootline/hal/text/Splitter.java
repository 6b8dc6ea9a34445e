package sootline.hal.text;

import sootline.input.Setting;
import sootline.input.Table;

/** Finds the fields of a line. */
@FunctionalInterface
interface Splitter {
  Setting SEPARATOR =
      Setting.bytes("separator", "Separator")
          .hint("One character; a comma if none is given. A space stands for any run of blanks.");

  /** Fills in each field's start and end, and tells whether there were exactly that many. */
  boolean split(byte[] line, int length, int[] bounds);

  static Splitter of(Table settings, int fields, char point) {
    boolean separated = SEPARATOR.isIn(settings);
    if (PatternSplitter.PATTERN.isIn(settings)) {
      if (separated) {
        throw SEPARATOR.error(settings, "has no use beside pattern; remove one of them");
      }
      return new PatternSplitter(settings, fields);
    }
    String separator = SEPARATOR.givenText(settings).orElse(point == ',' ? ";" : ",");
    if (!separator.matches("[\\x00-\\x7F&&[^0-9+\\-\\r\\n]]") || separator.charAt(0) == point) {
      throw SEPARATOR.error(
          settings, "must be one character that is no part of a number, such as \";\" or \"\\t\"");
    }
    byte mark = (byte) separator.charAt(0);
    return mark == ' ' ? Splitter::atBlanks : (line, length, at) -> atMark(mark, line, length, at);
  }

  static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }

  private static boolean atMark(byte mark, byte[] line, int length, int[] bounds) {
    int found = 0;
    int start = 0;
    for (int i = 0; i <= length; i++) {
      if (i == length || line[i] == mark) {
        if (found == bounds.length) {
          return false;
        }
        bounds[found++] = start;
        bounds[found++] = i;
        start = i + 1;
      }
    }
    return found == bounds.length;
  }

  /** A lone sign belongs to the digits after it, unless the line needs it as a field. */
  private static boolean atBlanks(byte[] line, int length, int[] bounds) {
    return atBlanks(line, length, bounds, false) || atBlanks(line, length, bounds, true);
  }

  /** Columns are padded, so a run of blanks is one separator. */
  private static boolean atBlanks(byte[] line, int length, int[] bounds, boolean joinSigns) {
    int found = 0;
    boolean afterSign = false;
    for (int i = 0; i <= length; i++) {
      boolean inField = found % 2 == 1;
      boolean blank = i == length || isBlank(line[i]);
      if (inField == blank && !(afterSign && i < length)) {
        if (found == bounds.length) {
          return false;
        }
        bounds[found++] = i;
      }
      if (!blank) {
        afterSign = joinSigns && !inField && (line[i] == '-' || line[i] == '+');
      }
    }
    return found == bounds.length;
  }
}
