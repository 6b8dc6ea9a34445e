package sootline.tracefile.columns;

/** What a column holds, where that is not the channel itself. */
public enum Quantity {
  DIRECT,
  /** Opacity is 100 % less this. */
  TRANSMITTANCE,
  /** The light absorption coefficient, which gives opacity over the meter's path. */
  K,
  /** Gives torque, with the speed. */
  POWER
}
