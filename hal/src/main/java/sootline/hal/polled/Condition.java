package sootline.hal.polled;

import org.jspecify.annotations.Nullable;

/** Something that a meter says of itself. Its name becomes a flag of the source's health. */
enum Condition {
  SENSOR_FAULT("reports a sensor fault; have it serviced"),
  FAN_FAULT("reports a fan fault; free or replace its fan"),
  DIRTY_OPTICS("reports dirty optics; clean its windows, then zero it"),
  WARMING_UP("is warming up; wait for it"),
  ZEROING("is zeroing itself; wait for it"),
  TEMPERATURE_OR_SUPPLY("reports a temperature or its supply out of range; check both"),
  STANDBY("is on standby; wake it, or switch it off and on"),
  NO_READING("says that it has no reading; zero it in clean air"),
  /** Usual in the clean air of a zero check, so the readings go on. */
  GAS_TOO_COLD(null);

  private final @Nullable String stopsReading;

  Condition(@Nullable String stopsReading) {
    this.stopsReading = stopsReading;
  }

  /** The cause and cure if no reading can be trusted meanwhile, and else null. */
  @Nullable String stopsReading() {
    return stopsReading;
  }

  boolean passesByItself() {
    return this == WARMING_UP || this == ZEROING;
  }
}
