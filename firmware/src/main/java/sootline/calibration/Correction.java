package sootline.calibration;

/** A meter's raw readings of clean air and of the blocked beam, which become 0 and 100 %. */
public record Correction(double zero, double span) {
  static final Correction NONE = new Correction(0, 100);

  double apply(double raw) {
    return (raw - zero) * 100 / (span - zero);
  }

  /** The most by which the two differ on any reading, in points. */
  double distanceTo(Correction other) {
    return Math.max(Math.abs(apply(other.zero)), Math.abs(apply(other.span) - 100));
  }
}
