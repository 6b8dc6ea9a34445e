package sootline.provisioning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import sootline.input.BadInput;
import sootline.input.Setting;
import sootline.input.SmallFile;
import sootline.input.Table;
import sootline.input.Toml;

/**
 * What an installer says about a unit: any keys of the configuration, and the passwords, keys and
 * certificates that go into files of their own.
 */
public final class Answers {
  /** Each may be given as text, or as a file to copy under the same key plus {@code _file}. */
  private static final Map<String, List<String>> ITEMS = items();

  private final String name;
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final Map<String, Item> items = new LinkedHashMap<>();
  private final Set<Path> secretFiles = new LinkedHashSet<>();
  private Optional<Boolean> https = Optional.empty();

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
    answers.takeHttps(root.table("panel"));
    // Never among the items that a running unit takes: whoever names this certificate can become
    // root.
    answers.takeItems("update", root.table("update"), List.of("cert"), folder);
    answers.settings.remove("update", Map.of());
    answers.secretFiles.add(file.toAbsolutePath().normalize());
    return answers;
  }

  /**
   * Takes answers that were sent to a running unit. A key that ends in {@code _file} stays a
   * setting, and null removes an item.
   */
  static Answers sent(String name, Map<String, Object> keys) {
    Answers answers = new Answers(name);
    answers.settings.putAll(TomlTree.copy(keys));
    Table root = Table.of(name, keys);
    if (root.table("panel").has("password")) {
      throw root.table("panel")
          .error(
              "password",
              "is changed by a route of its own, which asks for the present one; use POST /api/password");
    }
    ITEMS.forEach(
        (table, items) ->
            root.table(table).keys().stream()
                .filter(items::contains)
                .forEach(key -> answers.takeSent(table, root.table(table), key)));
    answers.takeHttps(root.table("panel"));
    // The card's own files would stand in for a key that is absent.
    for (Setting key : List.of(NetworkSettings.WIFI_NAME, NetworkSettings.TIME_SERVER)) {
      if (root.table("network").keys().contains(key.key()) && !key.isIn(root.table("network"))) {
        answers.set("network", key.key(), "");
      }
    }
    return answers;
  }

  private static Map<String, List<String>> items() {
    Map<String, List<String>> items =
        new LinkedHashMap<>(Map.of("panel", new ArrayList<>(List.of("password"))));
    for (SettingsTable section : SettingsTable.ALL) {
      section.keys().stream()
          .filter(Setting::filed)
          .forEach(
              key ->
                  items
                      .computeIfAbsent(section.table(), table -> new ArrayList<>())
                      .add(key.key()));
    }
    return items;
  }

  private void takeHttps(Table panel) {
    if (PanelSettings.HTTPS.isIn(panel)) {
      https(PanelSettings.HTTPS.flagIn(panel));
      TomlTree.table(settings, "panel").remove(PanelSettings.HTTPS.key());
    }
  }

  private void takeSent(String tableName, Table table, String key) {
    Map<String, Object> own = TomlTree.table(settings, tableName);
    own.remove(key);
    Optional<String> text = table.text(key).filter(given -> !given.isEmpty());
    if (text.isPresent()) {
      own.remove(key + "_file");
      give(tableName + "." + key, text.get());
    } else {
      own.put(key + "_file", null);
      if (key.equals("cert")) {
        own.put("key_file", null);
      }
    }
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

  boolean bearOnCertificates() {
    return https.isPresent()
        || settings.containsKey("panel")
        || items.keySet().stream().anyMatch(item -> !item.endsWith("password"));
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
      // A Wi-Fi password of digits alone is common, and has always been taken bare.
      if (table.value(key).filter(value -> !(value instanceof String)).isPresent()
          && !tableName.equals("network")) {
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
