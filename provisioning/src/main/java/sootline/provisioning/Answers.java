package sootline.provisioning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import sootline.input.BadInput;
import sootline.input.SmallFile;
import sootline.input.Table;
import sootline.input.Toml;

/**
 * What an installer says about a unit: any keys of the configuration, and the passwords, keys and
 * certificates that go into files of their own.
 */
public final class Answers {
  /** Each may be given as text, or as a file to copy under the same key plus {@code _file}. */
  private static final Map<String, List<String>> ITEMS =
      Map.of(
          "panel", List.of("password", "cert", "key"),
          "mqtt", List.of("password", "ca", "cert", "key"));

  private final String name;
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Set<Path> secretFiles = new LinkedHashSet<>();
  private Optional<Boolean> https = Optional.empty();
  private Network network = Network.NONE;

  /** A password or some PEM text, and where it came from. */
  record Item(String name, String text) {
    /** A password file ends with the line end that its editor added. */
    String line() {
      return text.replaceFirst("[\\r\\n]+\\z", "");
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** No answers yet; {@code name} heads errors in those that follow. */
  public Answers(String name) {
    this.name = name;
  }

  /** Reads an answers file. Files that it names are looked for beside it. */
  public static Answers read(Path file) {
    String name = file.toString();
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    Answers answers = new Answers(name);
    answers.settings.putAll(TomlTree.copy(Toml.tree(name, SmallFile.text(file))));
    if (answers.settings.isEmpty()) {
      throw new BadInput(name + ": holds no answers; check that it was saved, and copied whole");
    }
    Table root = Table.of(name, TomlTree.copy(answers.settings));
    ITEMS.forEach((table, keys) -> answers.takeItems(table, root.table(table), keys, folder));
    if (root.table("panel").has("https")) {
      answers.https(root.table("panel").flag("https", false));
      TomlTree.table(answers.settings, "panel").remove("https");
    }
    if (root.has("network")) {
      answers.network = Network.of(root.table("network"));
      answers.settings.remove("network");
    }
    answers.secretFiles.add(file.toAbsolutePath().normalize());
    return answers;
  }

  /** Wipes the answers file, and the passwords and keys that were read from other files. */
  public void removeSecrets(Path dataDir) {
    Path own = dataDir.toAbsolutePath().normalize();
    secretFiles.stream().filter(file -> !file.startsWith(own)).forEach(Wipe::file);
  }

  /** Sets a key of the configuration. */
  public void set(String table, String key, Object value) {
    TomlTree.table(settings, table).put(key, value);
  }

  /** Replaces the unit's instruments with one. */
  public void source(Map<String, Object> source) {
    settings.put("source", List.of(source));
  }

  public void https(boolean wanted) {
    https = Optional.of(wanted);
  }

  /** Gives an item such as {@code panel.password} as text. */
  public void give(String item, String text) {
    items.put(item, new Item(name + ": " + item, text));
  }

  /** Gives an item such as {@code mqtt.cert} as a file to copy. */
  public void give(String item, Path file) {
    String text = SmallFile.text(file);
    items.put(item, new Item(file.toString(), text));
    if (item.endsWith("password") || text.contains("PRIVATE KEY")) {
      secretFiles.add(file.toAbsolutePath().normalize());
    }
  }

  String name() {
    return name;
  }

  Map<String, Object> settings() {
    return settings;
  }

  Optional<Item> item(String item) {
    return Optional.ofNullable(items.get(item));
  }

  Network network() {
    return network;
  }

  Optional<Boolean> wantsHttps() {
    return https;
  }

  private void takeItems(String tableName, Table table, List<String> keys, Path folder) {
    for (String key : keys) {
      String item = tableName + "." + key;
      if (table.has(key) && table.has(key + "_file")) {
        throw table.error(key, "and " + key + "_file are both given; keep one");
      }
      if (table.value(key).filter(value -> !(value instanceof String)).isPresent()) {
        throw table.error(key, "must be text in quotes");
      }
      table.text(key).ifPresent(text -> give(item, text));
      table.text(key + "_file").ifPresent(file -> give(item, folder.resolve(file)));
    }
    for (String key : table.keys()) {
      if (keys.contains(key.replaceFirst("_file$", ""))) {
        TomlTree.table(settings, tableName).remove(key);
      } else if (key.startsWith("pas")) {
        throw table.error(key, "is not a known key; the nearest known one is password");
      }
    }
  }
}
