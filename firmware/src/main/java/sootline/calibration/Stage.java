package sootline.calibration;

/** When a check is made, which decides its tolerance and whether it adjusts the meter. */
public enum Stage {
  /** By a technician, with no test running. Zero and span adjust the meter. */
  BEFORE,
  /** In an idle mode of a test. The drift is measured, then the meter is reset. */
  RECHECK,
  /** After a test. It only measures, with the adjustment that the test used. */
  AFTER,
  /** By the unit itself. It adjusts the meter only if the drift is within the limit. */
  SCHEDULED,
  /** In a stack's daily check. A zero within the limit adjusts the meter. */
  DAILY,
  /** In a stack's audit or zero alignment. It only measures. */
  AUDIT
}
