package sootline.tracefile.cells;

import com.fasterxml.jackson.core.io.NumberInput;

/**
 * Reads a number however it is written: with a sign, thousands marks, either decimal mark or an
 * exponent. It keeps what it learned of the last one, so each thread needs its own.
 */
public final class NumberText {
  static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final int MOST_DIGITS = 400;
  private static final int LARGEST_EXPONENT = 9000;
  private static final int GROUP = 3;

  private final char[] digits = new char[MOST_DIGITS + 6];
  private byte[] bytes = new byte[0];
  private int at;
  private int to;
  private int count;
  private Decimal proven = Decimal.UNKNOWN;
  private boolean twoWays;

  /** The number at the start of the range, or NaN. What follows it begins at {@link #end()}. */
  public double parse(byte[] text, int from, int end, Decimal decimal) {
    bytes = text;
    at = from;
    to = end;
    count = 0;
    proven = Decimal.UNKNOWN;
    twoWays = false;
    boolean negative = sign() < 0;
    int decimals = mantissa(decimal);
    if (decimals < 0 || count == 0 || count >= MOST_DIGITS) {
      return Double.NaN;
    }
    double size = scaled(exponent() - decimals);
    return Double.isInfinite(size) ? Double.NaN : negative ? 0 - size : size;
  }

  public int end() {
    return at;
  }

  /** The decimal mark that the last number cannot be read without; else unknown. */
  public Decimal proven() {
    return proven;
  }

  /** Whether the last number, such as 1,450, has another value under the other decimal mark. */
  public boolean twoWays() {
    return twoWays;
  }

  /** Gathers the digits. Gives how many are decimals, or -1 if the marks make no sense. */
  private int mantissa(Decimal decimal) {
    int leading = digitRun();
    boolean mayGroup = leading >= 1 && leading <= GROUP && digits[0] != '0';
    int groupMark = 0;
    int groups = 0;
    while (mayGroup && groupFollows() && (groups == 0 || bytes[at] == groupMark)) {
      groupMark = bytes[at];
      groups++;
      at += markLength();
      digitRun();
    }
    boolean punctuated = groupMark == '.' || groupMark == ',';
    if (at < to && (bytes[at] == '.' || bytes[at] == ',')) {
      int mark = bytes[at++];
      int decimals = digitRun();
      proven = Decimal.of(mark);
      return mark == groupMark || (decimals == 0 && mark == ',') ? -1 : decimals;
    }
    if (!punctuated || groups > 1) {
      proven = punctuated ? Decimal.of(groupMark == '.' ? ',' : '.') : proven;
      return 0;
    }
    twoWays = exponentLength() == 0;
    proven = twoWays ? proven : Decimal.of(groupMark);
    boolean thousands = twoWays && decimal != Decimal.EITHER && decimal != Decimal.of(groupMark);
    return thousands ? 0 : GROUP;
  }

  /** Whether a mark and exactly three digits come next. */
  private boolean groupFollows() {
    int length = markLength();
    int end = at + length;
    while (end < to && Words.isDigit(bytes[end])) {
      end++;
    }
    return length > 0 && end - at - length == GROUP;
  }

  /** The bytes of a point, comma, apostrophe or any kind of space at the cursor; 0 for none. */
  private int markLength() {
    int first = peek(0);
    if (first == '.' || first == ',' || first == '\'' || first == ' ' || first == 0xA0) {
      return 1;
    }
    if (first == 0xC2 && peek(1) == 0xA0) {
      return 2;
    }
    boolean narrowSpaceOrQuote = peek(2) == 0xAF || peek(2) == 0x89 || peek(2) == 0x99;
    return first == 0xE2 && peek(1) == 0x80 && narrowSpaceOrQuote ? 3 : 0;
  }

  private int sign() {
    if (peek(0) == 0xE2 && peek(1) == 0x88 && peek(2) == 0x92) { // The typographic minus.
      at += 3;
      return -1;
    }
    int first = peek(0);
    at += first == '-' || first == '+' ? 1 : 0;
    return first == '-' ? -1 : 1;
  }

  private int digitRun() {
    int from = at;
    for (; at < to && Words.isDigit(bytes[at]); at++) {
      if (count < MOST_DIGITS) {
        digits[count++] = (char) bytes[at];
      }
    }
    return at - from;
  }

  /** The bytes before an exponent's first digit; 0 if there is no exponent. */
  private int exponentLength() {
    int length = peek(1) == '-' || peek(1) == '+' ? 2 : 1;
    return (peek(0) == 'e' || peek(0) == 'E') && Words.isDigit(peek(length)) ? length : 0;
  }

  private int exponent() {
    if (exponentLength() == 0) {
      return 0;
    }
    at++;
    int sign = sign();
    int exponent = 0;
    for (; Words.isDigit(peek(0)); at++) {
      exponent = Math.min(exponent * 10 + (bytes[at] - '0'), LARGEST_EXPONENT);
    }
    return sign * exponent;
  }

  /** The double nearest to the digits times a power of ten. */
  private double scaled(int power) {
    if (count < POWERS_OF_TEN.length && power <= 0 && -power < POWERS_OF_TEN.length) {
      long whole = 0;
      for (int i = 0; i < count; i++) {
        whole = whole * 10 + (digits[i] - '0');
      }
      return whole / POWERS_OF_TEN[-power];
    }
    int length = count;
    digits[length++] = 'E';
    digits[length++] = power < 0 ? '-' : '+';
    for (int place = 1000; place > 0; place /= 10) {
      digits[length++] = (char) ('0' + Math.abs(power) / place % 10);
    }
    return NumberInput.parseDouble(digits, 0, length, true);
  }

  private int peek(int ahead) {
    return at + ahead < to ? bytes[at + ahead] & 0xFF : -1;
  }
}
