package sootline.smoke;

import java.util.Arrays;
import java.util.Optional;

/** A locomotive's throttle position, with its word in a file and its code in the notch channel. */
public enum Notch {
  LOW_IDLE("low-idle", -1),
  IDLE("idle", 0),
  DYNAMIC_BRAKE("db", -2),
  N1("1", 1),
  N2("2", 2),
  N3("3", 3),
  N4("4", 4),
  N5("5", 5),
  N6("6", 6),
  N7("7", 7),
  N8("8", 8);

  private final String word;
  private final int code;

  Notch(String word, int code) {
    this.word = word;
    this.code = code;
  }

  public String word() {
    return word;
  }

  public int code() {
    return code;
  }

  public static Optional<Notch> ofWord(String word) {
    return Arrays.stream(values()).filter(notch -> notch.word.equalsIgnoreCase(word)).findFirst();
  }

  public static Optional<Notch> ofCode(double code) {
    return Arrays.stream(values()).filter(notch -> notch.code == code).findFirst();
  }
}
