package sootline.hal.gpio;

import sootline.input.Table;

/** Reads a pin's GPIO (BCM) number, which is not its place on the header. */
final class PinNumber {
  private static final int LAST = 27;

  private PinNumber() {}

  static int of(Table settings, String key) {
    double number = settings.requireNumber(key, -1e9, 1e9, "give a GPIO number, such as 17");
    if (number < 0 || number > LAST) {
      throw settings.error(key, "must be a GPIO number from 0 to 27, not a place on the header");
    }
    return settings.whole(key, 0, LAST, 0);
  }
}
