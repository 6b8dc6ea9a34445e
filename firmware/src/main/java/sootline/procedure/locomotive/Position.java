package sootline.procedure.locomotive;

/**
 * A throttle notch, or a percent-power setting.
 *
 * @param code its value in the notch channel
 * @param required whether a test must hold it
 */
record Position(String name, String label, double code, Kind kind, boolean required) {
  /** An idle starts a test, and full power ends it. */
  enum Kind {
    IDLE,
    BRAKE,
    POWER,
    FULL_POWER,
    UNKNOWN
  }

  /** Its name in the middle of a sentence. */
  String words() {
    return Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }
}
