package sootline.hal.gpio;

import sootline.input.Setting;
import sootline.input.Table;

/** Reads a pin's GPIO (BCM) number, which is not its place on the header. */
final class PinNumber {
  private static final int LAST = 27;

  private PinNumber() {}

  static Setting key(String key, String label) {
    return Setting.number(key, label, -1e9, 1e9).unit("GPIO").prominent();
  }

  static Setting requiredKey(String key, String label) {
    return key(key, label).required("give a GPIO number, such as 17");
  }

  static int of(Table settings, Setting key) {
    double number = key.numberIn(settings);
    if (number < 0 || number > LAST) {
      throw key.error(settings, "must be a GPIO number from 0 to 27, not a place on the header");
    }
    return key.wholeIn(settings);
  }
}
