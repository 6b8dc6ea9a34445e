package sootline.procedure.field;

import java.util.Optional;
import sootline.smoke.Names;

/** A vehicle identification number, as 49 CFR 565.15 lays it out. */
final class Vin {
  private static final String LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ";
  private static final String LETTER_VALUES = "12345678123457923456789";
  private static final int[] WEIGHTS = {8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2};
  private static final int CHECK_PLACE = 8;

  private Vin() {}

  /** What looks wrong with one. Not every country uses the check digit, so it is never refused. */
  static Optional<String> oddity(String typed) {
    String vin = Names.bare(typed);
    if (vin.length() != WEIGHTS.length) {
      return Optional.of(
          "the VIN has %d characters, where %d are usual".formatted(vin.length(), WEIGHTS.length));
    }
    int sum = 0;
    for (int place = 0; place < WEIGHTS.length; place++) {
      char next = vin.charAt(place);
      int letter = LETTERS.indexOf(next);
      if (letter < 0 && (next < '0' || next > '9')) {
        return Optional.of("the VIN holds " + next + ", which no VIN does; look for a 0 or a 1");
      }
      sum += WEIGHTS[place] * ((letter < 0 ? next : LETTER_VALUES.charAt(letter)) - '0');
    }
    return vin.charAt(CHECK_PLACE) == "0123456789X".charAt(sum % 11)
        ? Optional.empty()
        : Optional.of(
            "the VIN's check digit does not fit; look for a slip, unless the vehicle was not built for North America");
  }
}
