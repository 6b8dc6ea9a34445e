package sootline.hal;

import java.util.LinkedHashMap;
import java.util.Map;
import sootline.input.Table;

/** Tables of settings, written as keys and values in turn. */
public final class Settings {
  private Settings() {}

  public static Table of(String driver, Object... pairs) {
    Map<Object, Object> values = map(pairs);
    values.put("driver", driver);
    return Table.of("unit.toml", values);
  }

  public static Map<Object, Object> map(Object... pairs) {
    Map<Object, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      values.put(pairs[i], pairs[i + 1]);
    }
    return values;
  }
}
