package sootline.session;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ContainerNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import sootline.input.Table;
import sootline.input.Text;
import sootline.input.Toml;
import sootline.json.Json;

/** Reads the argument {@code sheet} of a command, as TOML text or as an object. */
final class GivenSheet {
  static final String NAME = "sheet";
  private static final int MOST_CHARACTERS = 32_000;

  private GivenSheet() {}

  static ObjectNode in(Table arguments) {
    Object value =
        arguments.value(NAME).orElseThrow(() -> arguments.missing(NAME, "give the test sheet"));
    JsonNode given =
        Json.tree(
            value instanceof String text
                ? Toml.tree(NAME, Text.decode(text.getBytes(StandardCharsets.UTF_8)))
                : value);
    if (!(given instanceof ObjectNode object)) {
      throw arguments.error(NAME, "must be the sheet's TOML text, or the same as a JSON object");
    }
    if (Json.write(object).length() > MOST_CHARACTERS) {
      throw arguments.error(NAME, "is over " + MOST_CHARACTERS + " characters; shorten it");
    }
    dropNulls(object);
    return object;
  }

  private static void dropNulls(JsonNode node) {
    if (node instanceof ContainerNode<?> container) {
      container.removeNulls();
    }
    node.forEach(GivenSheet::dropNulls);
  }
}
