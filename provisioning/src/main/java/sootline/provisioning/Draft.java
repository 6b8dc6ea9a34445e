package sootline.provisioning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sootline.input.SmallFile;

/** A unit as it will be. Nothing reaches the disk until every answer has been checked. */
final class Draft {
  private record File(Path path, String text, boolean secret) {}

  private final Map<String, Object> settings;
  private final Path dataDir;
  private final Path folder;
  private final List<File> files = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** New files go into {@code folder}. */
  Draft(Map<String, Object> settings, Path dataDir, Path folder) {
    this.folder = folder;
    this.settings = settings;
    this.dataDir = dataDir;
  }

  /** Where the unit's own file of that name is. */
  Path path(String fileName) {
    return dataDir.resolve(fileName);
  }

  /** Adds a file that anyone may read. */
  Path add(String fileName, String text) {
    return add(folder.resolve(fileName), text, false);
  }

  /** Adds a file that only the service may read. */
  Path addSecret(String fileName, String text) {
    return add(folder.resolve(fileName), text, true);
  }

  Path add(Path file, String text, boolean secret) {
    files.add(new File(file, text, secret));
    return file;
  }

  /** Points a key of the configuration at a file. */
  void point(String table, String key, Path file) {
    TomlTree.table(settings, table).put(key, file.toString());
  }

  void remove(String table, String key) {
    if (settings.containsKey(table)) {
      TomlTree.table(settings, table).remove(key);
    }
  }

  /** Something that the installer should know. */
  void note(String text) {
    notes.add(text);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  void writeFiles() {
    Folders.create(dataDir);
    for (File file : files) {
      if (Files.exists(file.path) && SmallFile.text(file.path).equals(file.text)) {
        continue;
      }
      Folders.create(file.path.resolveSibling(""));
      if (file.secret) {
        AtomicFile.writeSecret(file.path, file.text);
      } else {
        AtomicFile.write(file.path, file.text);
      }
    }
  }
}
