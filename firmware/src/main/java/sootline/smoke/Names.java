package sootline.smoke;

import java.util.Locale;

/** How plates, VINs and serial numbers are compared, however they were typed. */
public final class Names {
  private Names() {}

  /** Its letters and digits alone, as capitals. */
  public static String bare(String typed) {
    StringBuilder bare = new StringBuilder();
    java.text.Normalizer.normalize(typed, java.text.Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(bare::appendCodePoint);
    return bare.toString();
  }
}
