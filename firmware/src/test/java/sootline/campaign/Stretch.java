package sootline.campaign;

/** Seconds of a trace, with the first but without the last. */
record Stretch(double from, double to) {
  static final Stretch ALL = new Stretch(-1, Double.POSITIVE_INFINITY);

  static Stretch lasting(double from, double seconds) {
    return new Stretch(from, from + seconds);
  }

  double seconds() {
    return to - from;
  }

  boolean holds(double time) {
    return time >= from && time < to;
  }

  /** The time at this share of the way through. */
  double at(double share) {
    return from + share * seconds();
  }

  double shareAt(double time) {
    return (time - from) / seconds();
  }

  Stretch widened(double seconds) {
    return new Stretch(from - seconds, to + seconds);
  }

  Stretch onwards() {
    return new Stretch(from, ALL.to);
  }

  /** A part of this length, anywhere inside. */
  Stretch part(Dice dice, double seconds) {
    return lasting(dice.between(from, to - seconds), seconds);
  }
}
