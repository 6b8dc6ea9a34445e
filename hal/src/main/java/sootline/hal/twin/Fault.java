package sootline.hal.twin;

/** What can be made to go wrong with a twin. */
public enum Fault {
  /** Each frame comes a few bytes at a time. */
  SPLIT,
  /** Stray bytes come before every other frame. */
  NOISE,
  /** One bit of each frame is wrong. */
  CORRUPT,
  /** The port stays open and nothing comes, as from a hung adapter. */
  SILENT,
  /** Each request comes back, as on a two-wire adapter. */
  ECHO,
  /** Every twentieth reply comes 1.3 s late. */
  LATE,
  /** Every reply takes 1.2 s. */
  SLOW,
  /** For 40 ms after a reply the instrument hears nothing. */
  DEAF,
  /** A TCP connection is closed after 0.3 s with nothing from its client. */
  HANGS_UP,
  /** The opacity is the maker's code for no value. */
  NO_VALUE,
  /** A float's two words change places. */
  SWAPPED_WORDS,
  /** Each word's two bytes change places. */
  SWAPPED_BYTES,
  /** Lines stand between STX and ETX, with no line end. */
  FRAMED,
  /** Blanks stand between a sign and its digits. */
  SIGN_APART,
  /** The instrument turns requests down. */
  REFUSING,
  /** A CAN adapter has a CANable's own firmware: it answers nothing, and cannot listen only. */
  NO_LISTEN_ONLY,
  WARMING_UP,
  DIRTY_OPTICS,
  FAN_FAULT,
  /** The instrument says that its own sensor has failed. */
  SENSOR_FAULT
}
