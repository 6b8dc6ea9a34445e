package sootline.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import sootline.input.BadInput;
import sootline.input.Table;

/** Makes, writes and parses JSON trees. */
public final class Json {
  private static final JsonFactory STREAMS = new JsonFactory();

  private Json() {}

  /**
   * Loaded on first use: building or writing a tree needs no mapper, and a mapper is slow to start.
   */
  private static final class Lazy {
    static final JsonMapper MAPPER =
        JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
  }

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode array() {
    return JsonNodeFactory.instance.arrayNode();
  }

  /** A number rounded to some decimals, or null for NaN. */
  public static JsonNode number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return JsonNodeFactory.instance.nullNode();
    }
    double scale = Math.pow(10, decimals);
    return JsonNodeFactory.instance.numberNode(Math.rint(value * scale) / scale + 0.0);
  }

  /** The tree of some maps, lists and plain values. */
  public static JsonNode tree(Object value) {
    return Lazy.MAPPER.valueToTree(value);
  }

  /** A text's tokens, for where a tree of each would be too slow. */
  public static JsonParser tokens(String text) throws IOException {
    return STREAMS.createParser(text);
  }

  /** The tree on one line. */
  public static String write(JsonNode tree) {
    StringWriter text = new StringWriter();
    try (JsonParser tokens = tree.traverse();
        JsonGenerator out = STREAMS.createGenerator(text)) {
      while (tokens.nextToken() != null) {
        if (tokens.hasToken(JsonToken.NOT_AVAILABLE)) {
          out.writeNull(); // A missing node.
        } else {
          out.copyCurrentEvent(tokens);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Parses one JSON object; {@code what} heads the error. */
  public static ObjectNode parse(String what, String text) {
    try {
      if (Lazy.MAPPER.readTree(text) instanceof ObjectNode object) {
        return object;
      }
      throw new BadInput(what + ": is not a JSON object; send one, such as {}");
    } catch (JsonProcessingException e) {
      throw new BadInput(
          what + ": is not valid JSON (" + e.getOriginalMessage() + "); send one JSON object", e);
    }
  }

  /** An object as a table of settings, whose getters check each value. */
  public static Table table(String what, JsonNode object) {
    return Table.of(what, plain(object));
  }

  /** An object as maps, lists and plain values. */
  public static Map<?, ?> plain(JsonNode object) {
    return Lazy.MAPPER.convertValue(object, Map.class);
  }
}
