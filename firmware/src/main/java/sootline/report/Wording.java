package sootline.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import sootline.smoke.Decimals;

/** Figures and facts in the words that every kind of report uses. */
final class Wording {
  private Wording() {}

  /** A number with no trailing zeros; empty for NaN. */
  static String figure(double number, int decimals) {
    if (Double.isNaN(number)) {
      return "";
    }
    return Math.abs(number) < 1e15 ? Decimals.text(number, decimals) : String.valueOf(number);
  }

  /** The same with a unit after it. */
  static String amount(double number, int decimals, String unit) {
    return Double.isNaN(number) ? "" : (figure(number, decimals) + " " + unit).strip();
  }

  /** A number with a fixed count of decimals, for a column; empty for NaN. */
  static String fixed(double number, int decimals) {
    return Double.isNaN(number)
        ? ""
        : BigDecimal.valueOf(Decimals.round(number, decimals))
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .toPlainString();
  }

  static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  static String sentence(String text) {
    return capital(text) + (text.endsWith(".") ? "" : ".");
  }

  /** A state, and its reason if it has one. */
  static String because(String state, String reason) {
    return reason.isEmpty() ? state : state + ": " + reason;
  }

  static String given(String text) {
    return text.isEmpty() ? "not given" : text;
  }

  /** Users' text must not steer a terminal. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int at = 0; at < safe.length(); at++) {
      if (Character.isISOControl(safe.charAt(at)) && safe.charAt(at) != '\n') {
        safe.setCharAt(at, ' ');
      }
    }
    return safe.toString();
  }
}
