package sootline.server.data;

import java.text.Normalizer;
import java.util.Locale;

/** An engine's id as it is searched: any case and accent finds it, on either database. */
public final class EngineName {
  private EngineName() {}

  public static String searchable(String name) {
    return Normalizer.normalize(FleetDatabase.plain(name, 200), Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .strip();
  }
}
