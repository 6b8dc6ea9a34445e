package sootline.rig;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The published JSON Schemas. */
public final class Schemas {
  private static final Map<String, Schema> LOADED = new ConcurrentHashMap<>();

  private Schemas() {}

  /** What is wrong with a line of a capture, which starts with its topic. */
  public static List<String> errors(String line) {
    String word = line.substring(0, line.indexOf(' ')).replaceAll(".*/", "");
    String name =
        List.of("status", "command", "reply", "piece", "receipt").contains(word) ? word : "record";
    return LOADED
        .computeIfAbsent(name, Schemas::load)
        .validate(line.substring(line.indexOf(' ')), InputFormat.JSON)
        .stream()
        .map(error -> word + ": " + error)
        .toList();
  }

  private static Schema load(String name) {
    try {
      Path file = Path.of(System.getProperty("sootline.root"), "docs", "schemas", name + ".json");
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(Files.readString(file), InputFormat.JSON);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
