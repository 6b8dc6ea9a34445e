package sootline.hal.serial;

import java.nio.charset.StandardCharsets;

/** Reads a decimal number from bytes: stricter than the JDK, which takes NaN, hex and "1d". */
public final class AsciiNumber {
  private static final int EXACT_DIGITS = 15;

  private AsciiNumber() {}

  /** The number that fills the range, with {@code point} as its decimal mark, or else NaN. */
  public static double parse(byte[] text, int from, int to, char point) {
    boolean negative = from < to && text[from] == '-';
    int at = negative || (from < to && text[from] == '+') ? from + 1 : from;
    // A meter with fixed columns pads between the sign and the digits.
    while (at > from && at < to && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    int firstDigit = at;
    long mantissa = 0;
    double divisor = 1;
    int digits = 0;
    boolean fraction = false;
    for (; at < to; at++) {
      if (isDigit(text[at])) {
        mantissa = 10 * mantissa + (text[at] - '0');
        divisor *= fraction ? 10 : 1;
        digits++;
      } else if (text[at] == point && !fraction) {
        fraction = true;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < to && !isExponent(text, at, to))) {
      return Double.NaN;
    }
    if (at == to && digits <= EXACT_DIGITS) {
      return (double) (negative ? -mantissa : mantissa) / divisor;
    }
    String plain = new String(text, firstDigit, to - firstDigit, StandardCharsets.ISO_8859_1);
    double number = (negative ? -1 : 1) * Double.parseDouble(plain.replace(point, '.'));
    return Double.isFinite(number) ? number : Double.NaN;
  }

  private static boolean isExponent(byte[] text, int from, int to) {
    int at = from + 1;
    if (at < to && (text[at] == '+' || text[at] == '-')) {
      at++;
    }
    boolean valid = (text[from] == 'e' || text[from] == 'E') && at < to;
    for (; at < to; at++) {
      valid &= isDigit(text[at]);
    }
    return valid;
  }

  private static boolean isDigit(byte character) {
    return character >= '0' && character <= '9';
  }
}
