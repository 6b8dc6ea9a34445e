package sootline.tracefile.table;

import java.util.Locale;
import sootline.smoke.Channels;
import sootline.smoke.Notch;

/** The words that stand for a notch, a regeneration state or a flag. */
final class Codes {
  private Codes() {}

  /** The channel's code for a word, or NaN. */
  static double of(String channel, String text) {
    String word = text.toLowerCase(Locale.ROOT).replaceAll("[ _.-]", "");
    return channel.equals(Channels.NOTCH) ? notch(word) : state(word, channel.startsWith("regen"));
  }

  private static double notch(String word) {
    return switch (word) {
      case "lowidle", "loidle", "li" -> Notch.LOW_IDLE.code();
      case "idle", "normalidle", "highidle" -> Notch.IDLE.code();
      case "db", "dynamicbrake", "dynamicbraking", "dynbrake" -> Notch.DYNAMIC_BRAKE.code();
      default ->
          word.matches("(n|notch|run)[1-8]") ? word.charAt(word.length() - 1) - '0' : Double.NaN;
    };
  }

  private static double state(String word, boolean regeneration) {
    return switch (word) {
      case "off", "no", "false", "inactive", "none" -> 0;
      case "on", "yes", "true" -> 1;
      case "pending" -> regeneration ? 1 : Double.NaN;
      case "active" -> regeneration ? 2 : 1;
      default -> Double.NaN;
    };
  }
}
