package sootline.export;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import sootline.json.Json;
import sootline.stack.Redating;
import sootline.stack.Slots;

/**
 * A period record, read from its tokens: half a year has 44,000 of them.
 *
 * @param unsetClock its mark, if an unset clock dated it; else empty
 */
record PeriodLine(Slots slots, String unsetClock, boolean simulated) {
  static PeriodLine parse(String line) throws IOException {
    double[] opacity = new double[Slots.COUNT];
    Arrays.fill(opacity, Double.NaN);
    Map<String, String> texts = new HashMap<>();
    boolean simulated = false;
    try (JsonParser tokens = Json.tokens(line)) {
      tokens.nextToken();
      for (String name = tokens.nextFieldName(); name != null; name = tokens.nextFieldName()) {
        JsonToken value = tokens.nextToken();
        simulated |= name.equals("simulated") && value == JsonToken.VALUE_TRUE;
        if (name.equals("data") && value == JsonToken.START_OBJECT) {
          readData(tokens, opacity, texts);
          break;
        }
        tokens.skipChildren();
      }
    }
    Slots slots =
        Slots.of(
            texts.getOrDefault("start", ""),
            opacity,
            texts.getOrDefault("quality", ""),
            texts.getOrDefault("operating", ""));
    if (texts.containsKey(Redating.MARK)) {
      slots.markClockUnset();
    }
    return new PeriodLine(slots, texts.getOrDefault(Redating.MARK, ""), simulated);
  }

  private static void readData(JsonParser tokens, double[] opacity, Map<String, String> texts)
      throws IOException {
    for (String name = tokens.nextFieldName(); name != null; name = tokens.nextFieldName()) {
      if (tokens.nextToken() == JsonToken.START_ARRAY && name.equals("opacity")) {
        for (int slot = 0; tokens.nextToken() != JsonToken.END_ARRAY; slot++) {
          if (slot < opacity.length && tokens.currentToken().isNumeric()) {
            opacity[slot] = tokens.getDoubleValue();
          }
          tokens.skipChildren();
        }
      } else {
        texts.put(name, tokens.getText());
        tokens.skipChildren();
      }
    }
  }
}
