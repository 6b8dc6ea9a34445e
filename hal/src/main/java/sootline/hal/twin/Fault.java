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
  /** The instrument turns requests down. */
  REFUSING,
  WARMING_UP,
  DIRTY_OPTICS,
  FAN_FAULT,
  /** The instrument says that its own sensor has failed. */
  SENSOR_FAULT
}
