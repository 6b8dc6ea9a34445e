package sootline.campaign;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A test sheet as dotted keys, open to editing. */
final class SheetText {
  static final LocalDate DATE = LocalDate.of(2026, 3, 31);

  private final Map<String, Object> keys = new LinkedHashMap<>();
  private final List<Map<String, Object>> meters = new ArrayList<>();

  SheetText(Regime regime) {
    put("procedure", regime.procedure).put("test.date", DATE).put("engine.id", "generated");
  }

  /** Three filters, read by a meter with this gain and this error. */
  static List<Map<String, Double>> filters(double gain, double errorPct) {
    return List.of(10.1, 19.8, 40.3).stream()
        .map(pct -> Map.of("certified", pct, "read", Recording.round(pct * gain + errorPct, 0.1)))
        .toList();
  }

  SheetText put(String key, Object value) {
    keys.put(key, value);
    return this;
  }

  Object get(String key) {
    return Objects.requireNonNull(keys.get(key), key);
  }

  void remove(String key) {
    keys.remove(key);
  }

  Map<String, Object> addMeter() {
    meters.add(new LinkedHashMap<>());
    return meter(meters.size() - 1);
  }

  Map<String, Object> meter(int place) {
    return meters.get(place);
  }

  String toml() {
    return lines(keys) + meters.stream().map(m -> "\n[[meter]]\n" + lines(m)).collect(joining());
  }

  private static String lines(Map<String, Object> table) {
    return table.entrySet().stream().map(entry -> pair(entry) + "\n").collect(joining());
  }

  private static String pair(Map.Entry<?, ?> entry) {
    return entry.getKey() + " = " + value(entry.getValue());
  }

  private static String value(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(SheetText::value).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> table) {
      return new TreeMap<Object, Object>(table)
          .entrySet().stream().map(SheetText::pair).collect(joining(", ", "{ ", " }"));
    }
    if (value instanceof Double number) {
      return String.valueOf(Recording.round(number, 1e-4));
    }
    return value instanceof String ? "\"" + value + "\"" : value.toString();
  }
}
