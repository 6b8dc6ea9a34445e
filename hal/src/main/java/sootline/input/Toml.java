package sootline.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads and writes the TOML of configuration files and test sheets. */
public final class Toml {
  /** Text pasted from a web page or a mail has no-break spaces here, which TOML does not take. */
  private static final Pattern AROUND_A_KEY =
      Pattern.compile("(?m)^\\h*+(?:[\\w.-]++\\h*+=\\h*+)?");

  private static final int DEEPEST = 32;

  private Toml() {}

  public static Table read(Path file) {
    return parse(file.toString(), SmallFile.bytes(file));
  }

  /** A byte of another code page can break the syntax too, so an error says what was guessed. */
  public static Map<?, ?> tree(String name, byte[] bytes) {
    try {
      return tree(name, Text.decode(bytes));
    } catch (BadInput e) {
      throw Text.guessIn(bytes)
          .map(guess -> new BadInput(e.getMessage() + ". The file " + guess, e))
          .orElse(e);
    }
  }

  public static Table parse(String name, byte[] bytes) {
    return Table.of(name, tree(name, bytes));
  }

  public static Table parse(String name, String text) {
    return Table.of(name, tree(name, text));
  }

  /** The parsed maps and lists, for a caller that changes them and writes them again. */
  public static Map<?, ?> tree(String name, String text) {
    // A bare parser: starting a mapper would take a quarter of the time of a whole analysis.
    try (JsonParser parser = new TomlFactory().createParser(text)) {
      parser.nextToken();
      return (Map<?, ?>) valueAt(parser, 0);
    } catch (StreamConstraintsException e) {
      throw new BadInput(
          name
              + ": has keys or lists nested over "
              + DEEPEST
              + " deep, or a value that is far too long; check that this is the right file",
          e);
    } catch (JsonProcessingException e) {
      String plain =
          AROUND_A_KEY.matcher(text).replaceAll(start -> start.group().replaceAll("\\h", " "));
      if (!plain.equals(text)) {
        return tree(name, plain);
      }
      JsonLocation at = e.getLocation();
      String line = at == null || at.getLineNr() < 1 ? "" : " line " + at.getLineNr() + ":";
      throw new BadInput(
          name
              + ":"
              + line
              + " not valid TOML ("
              + e.getOriginalMessage()
              + "); write key = value, each key once, with text in straight quotes and a point in"
              + " decimals",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes maps and lists, or a JSON tree, as TOML. */
  public static String write(Object tree) {
    return TomlText.write(new TomlMapper().convertValue(tree, Map.class));
  }

  private static Object valueAt(JsonParser parser, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new StreamConstraintsException("too deep");
    }
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> table = new LinkedHashMap<>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        table.put(key, valueAt(parser, depth + 1));
      }
      return table;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        list.add(valueAt(parser, depth + 1));
      }
      return list;
    }
    if (token.isNumeric()) {
      return parser.getNumberValue();
    }
    return token.isBoolean() ? parser.getBooleanValue() : parser.getText();
  }
}
