package sootline.tracefile.cells;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The text in a range of bytes. */
public final class Words {
  private static final int LONGEST_QUOTED = 60;

  private Words() {}

  /** Reads UTF-8, else Windows-1252. Line ends and other unseen characters become spaces. */
  public static String of(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])
          || Character.isSpaceChar(chars[i])
          || Character.getType(chars[i]) == Character.FORMAT) {
        chars[i] = ' ';
      }
    }
    return new String(chars).strip();
  }

  /** A user's text in quotes, cut to a length that suits a message. */
  public static String quoted(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text)
        + '"';
  }

  /** Whether the bytes start with this lower-case ASCII word, in any case. */
  public static boolean startsWith(byte[] bytes, int from, int to, String word) {
    if (to - from < word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      int next = bytes[from + i];
      if ((next >= 'A' && next <= 'Z' ? next + ('a' - 'A') : next) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  static boolean isDigit(int next) {
    return next >= '0' && next <= '9';
  }

  /** Whether a second word belongs to the value before it: a % sign, AM, PM, or a date's time. */
  static boolean continues(byte[] bytes, int from, int to, int nextFrom, int nextTo) {
    if (from == to || !isDigit(bytes[to - 1]) || !(isDigit(bytes[from]) || bytes[from] == '-')) {
      return false;
    }
    boolean clock = occurrences(bytes, from, to, ":") > 0;
    if (nextTo - nextFrom == 2) {
      return clock
          && (startsWith(bytes, nextFrom, nextTo, "am")
              || startsWith(bytes, nextFrom, nextTo, "pm"));
    }
    if (nextTo - nextFrom == 1) {
      return bytes[nextFrom] == '%';
    }
    return !clock
        && occurrences(bytes, nextFrom, nextTo, ":") > 0
        && occurrences(bytes, from + 1, to, "-/.") == 2;
  }

  private static int occurrences(byte[] bytes, int from, int to, String marks) {
    int found = 0;
    for (int at = from; at < to; at++) {
      found += marks.indexOf(bytes[at]) >= 0 ? 1 : 0;
    }
    return found;
  }
}
