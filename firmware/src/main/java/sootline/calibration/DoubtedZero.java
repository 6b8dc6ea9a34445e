package sootline.calibration;

/**
 * What a meter knew before a zero that may have been set in smoke. The zero that puts that right is
 * compared with this, and not with the smoke.
 *
 * @param first whether the meter had never been zeroed
 * @param passed the checks that had passed and that last for days
 */
record DoubtedZero(Correction correction, boolean first, LastingChecks passed) {}
