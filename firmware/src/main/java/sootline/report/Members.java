package sootline.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sootline.input.BadInput;

/**
 * A place in a result's JSON, to read records from. A member that is missing or of another type is
 * an error, so that a renamed key cannot print as 0 or false.
 */
final class Members {
  private final JsonNode node;
  private final String place;
  private final String name;

  Members(JsonNode root) {
    this(root, "result", "");
  }

  private Members(JsonNode node, String place, String name) {
    this.node = node;
    this.place = place;
    this.name = name;
  }

  /** The key under which this stands in its object. */
  String name() {
    return name;
  }

  /** Whether a member that may be left out is there, and is not null. */
  boolean has(String key) {
    return node.hasNonNull(key);
  }

  Members get(String key) {
    Members member = new Members(node.path(key), place + "." + key, key);
    member.require(node.has(key), "there");
    return member;
  }

  String text() {
    require(node.isTextual() || node.isNumber(), "text");
    return node.asText();
  }

  String text(String key) {
    return get(key).text();
  }

  String textOrEmpty(String key) {
    return has(key) ? text(key) : "";
  }

  /** NaN for null, which is how a result says that there is no figure. */
  double number() {
    require(node.isNumber() || node.isNull(), "a number");
    return node.isNull() ? Double.NaN : node.asDouble();
  }

  double number(String key) {
    return get(key).number();
  }

  double numberOrNaN(String key) {
    return has(key) ? number(key) : Double.NaN;
  }

  long whole(String key) {
    Members member = get(key);
    member.require(member.node.isNumber(), "a number");
    return member.node.asLong();
  }

  boolean flag(String key) {
    Members member = get(key);
    member.require(member.node.isBoolean(), "true or false");
    return member.node.asBoolean();
  }

  /** The items of an array, or the members of an object. */
  <T> List<T> each(Function<Members, T> reader) {
    require(node.isArray() || node.isObject(), "a list");
    List<T> items = new ArrayList<>();
    for (int at = 0; node.isArray() && at < node.size(); at++) {
      items.add(reader.apply(new Members(node.get(at), place + "[" + at + "]", "")));
    }
    for (var member : node.properties()) {
      items.add(reader.apply(get(member.getKey())));
    }
    return List.copyOf(items);
  }

  <T> List<T> list(String key, Function<Members, T> reader) {
    return get(key).each(reader);
  }

  <T> List<T> listOrEmpty(String key, Function<Members, T> reader) {
    return has(key) ? list(key, reader) : List.of();
  }

  /** One of an enum's constants, written in lower case with hyphens. */
  <E extends Enum<E>> E choice(String key, E[] constants) {
    String word = text(key);
    for (E constant : constants) {
      if (constant.name().replace('_', '-').equalsIgnoreCase(word)) {
        return constant;
      }
    }
    throw get(key).error("is \"" + word + "\", which this version does not know");
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      throw error("is not " + expected);
    }
  }

  private BadInput error(String problem) {
    return new BadInput(
        place + " " + problem + "; print this result with the version of Sootline that made it");
  }
}
