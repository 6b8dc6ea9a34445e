package sootline.campaign;

/** A made-up engine. */
record Diesel(double ratedKw, double ratedRpm, double peakTorqueRpm, double idleRpm) {
  static final double KW_PER_HP = 0.7457;

  /**
   * @param highestPeakShare the highest that peak-torque speed may be, as a share of rated speed
   */
  static Diesel draw(Dice dice, double highestPeakShare) {
    double rated = 1800 + 50.0 * dice.below(21);
    return new Diesel(
        Math.rint(25 * Math.pow(22, dice.between(0, 1))),
        rated,
        Math.rint(rated * dice.between(0.55, highestPeakShare)),
        Math.rint(dice.between(600, Math.min(850, 0.36 * rated))));
  }

  double intermediateRpm() {
    return Math.max(0.6 * ratedRpm, Math.min(0.75 * ratedRpm, peakTorqueRpm));
  }

  double ratedNm() {
    return ratedKw * 60_000 / (2 * Math.PI * ratedRpm);
  }

  /** Torque rises by a fifth from rated speed down to its peak, and falls off below that. */
  double fullLoadNm(double rpm) {
    return ratedNm()
        * (rpm > peakTorqueRpm
            ? 1 + 0.2 * (ratedRpm - rpm) / (ratedRpm - peakTorqueRpm)
            : 1.2 - 0.55 * (peakTorqueRpm - rpm) / (peakTorqueRpm - idleRpm));
  }
}
