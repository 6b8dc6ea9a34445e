package sootline.provisioning;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import sootline.hal.Clock;
import sootline.input.BadInput;
import sootline.input.Canonical;
import sootline.input.SmallFile;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.input.TomlText;

/** A unit's settings at one moment: its configuration file, with what the page has changed. */
public final class UnitSettings {
  private final Path file;
  private final String name;
  private final Map<String, Object> settings;

  private UnitSettings(Path file, String name, Map<String, Object> settings) {
    this.file = file;
    this.name = name;
    this.settings = settings;
  }

  public static UnitSettings read(Path file) {
    Map<String, Object> fromFile = fromFile(file);
    PageEdits edits = editsOf(file, fromFile);
    Map<String, Object> settings = edits.over(fromFile);
    boolean edited = !settings.equals(fromFile);
    return new UnitSettings(
        file, edited ? file + " with " + edits.file() : file.toString(), settings);
  }

  private static Map<String, Object> fromFile(Path file) {
    return TomlTree.copy(Toml.tree(file.toString(), SmallFile.bytes(file)));
  }

  private static PageEdits editsOf(Path file, Map<String, Object> fromFile) {
    return PageEdits.in(Configuration.dataDir(Table.of(file.toString(), fromFile), folderOf(file)));
  }

  static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }

  /** Checks them. Each call makes new sources, not yet started. */
  public Configuration configuration() {
    return configuration(Clock.SYSTEM);
  }

  public Configuration configuration(Clock clock) {
    return Configuration.of(table(), folder(), clock);
  }

  /** The page's settings as the file alone has them, if the page has changed anything at all. */
  public Optional<PanelSettings> panelWithoutEdits() {
    Map<String, Object> fromFile = fromFile(file);
    return Optional.of(fromFile)
        .filter(alone -> !alone.equals(settings))
        .map(alone -> PanelSettings.of(Table.of(file.toString(), alone).table("panel"), folder()));
  }

  public Path dataDir() {
    return Configuration.dataDir(table(), folder()).normalize();
  }

  Table table() {
    return Table.of(name, settings);
  }

  Path folder() {
    return folderOf(file);
  }

  Map<String, Object> tree() {
    return TomlTree.copy(settings);
  }

  NetworkSettings network() {
    return NetworkSettings.of(table().table("network"), folder());
  }

  /** Other settings for the same unit, as they would be read back from the disk. */
  UnitSettings become(String errorName, Map<String, Object> others) {
    return new UnitSettings(
        file, errorName, TomlTree.copy(Toml.tree(errorName, TomlText.write(others))));
  }

  public List<Edit> editsTo(UnitSettings next) {
    return Edit.between(settings, next.settings);
  }

  public UnitSettings with(List<Edit> edits) {
    Map<String, Object> edited = tree();
    edits.forEach(edit -> edit.applyTo(edited));
    return new UnitSettings(file, name, edited);
  }

  /** The keys that are given, without the query of a broker's address, which may be a secret. */
  public Map<String, Object> withoutSecrets() {
    return TomlTree.copy((Map<?, ?>) Edit.withoutSecrets(List.of(), settings));
  }

  /** The same, with the default of each key that has one, and the sources always as a list. */
  public Map<String, Object> shown() {
    Map<String, Object> shown = withoutSecrets();
    for (SettingsTable section : SettingsTable.ALL) {
      if (!section.optional() || shown.containsKey(section.table())) {
        Map<String, Object> table = TomlTree.table(shown, section.path());
        section
            .keys()
            .forEach(key -> key.usual().ifPresent(usual -> table.putIfAbsent(key.key(), usual)));
      }
    }
    TomlTree.table(shown, "panel")
        .put(
            PanelSettings.HTTPS.key(),
            PanelSettings.of(table().table("panel"), folder()).https().isPresent());
    Object sources = shown.getOrDefault(Configuration.SOURCES, List.of());
    shown.put(Configuration.SOURCES, sources instanceof List ? sources : List.of(sources));
    return shown;
  }

  /**
   * Stores some edits, atomically, over whatever the disk holds now: the file may have been edited
   * since the unit started. With none, it drops the page's edits that the file has overruled.
   *
   * @throws BadInput if the unit could not start from the outcome
   */
  public void store(List<Edit> edits) {
    prepareToStore(edits).run();
  }

  /** Makes the checks of {@link #store} now, and leaves the writing to the caller. */
  public Runnable prepareToStore(List<Edit> edits) {
    Map<String, Object> fromFile = fromFile(file);
    UnitSettings stored = read(file).with(edits);
    stored.configuration();
    if (!stored.dataDir().equals(dataDir())) {
      throw new BadInput(file + ": names another data folder now; restart the unit first");
    }
    return editsOf(file, fromFile).writing(Edit.between(fromFile, stored.settings));
  }

  /**
   * Removes the page's passwords and certificates that neither these nor the stored settings name.
   */
  public void removeUnusedFiles() {
    PageFiles.removeAllBut(
        dataDir(), Canonical.text(List.of(settings, fromFile(file), read(file).settings)));
  }
}
