package sootline.provisioning;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sootline.input.BadInput;
import sootline.input.SmallFile;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.input.TomlText;

/**
 * What the page has changed, kept in the data folder, where the service may write. Each edit names
 * the file's value that it replaces, and lapses when the file has another. So the later change
 * wins.
 */
record PageEdits(Path file) {
  private static final int MOST_BYTES = SmallFile.MAX_BYTES / 8;
  private static final String HEADING =
      "# Changes made on the page. The unit writes this file; remove it to undo them all.\n\n";

  static PageEdits in(Path dataDir) {
    return new PageEdits(dataDir.resolve("settings.toml"));
  }

  boolean any() {
    return Files.exists(file);
  }

  /** The configuration file's settings with the edits that still stand. */
  Map<String, Object> over(Map<String, Object> fromFile) {
    Map<String, Object> settings = TomlTree.copy(fromFile);
    if (any()) {
      for (Table entry : Toml.read(file).tables("change")) {
        Edit edit = new Edit(entry.texts("key"), entry.value("was"), entry.value("value"));
        if (edit.path().isEmpty() || Configuration.isFixed(edit.path())) {
          throw entry.error("key", "is none that the page changes; remove this file");
        }
        if (edit.fits(fromFile)) {
          edit.applyTo(settings);
        }
      }
    }
    return settings;
  }

  /** Refuses edits that are too long, or gives the work of storing them. */
  Runnable writing(List<Edit> edits) {
    String text =
        HEADING + TomlText.write(Map.of("change", edits.stream().map(PageEdits::entry).toList()));
    if (text.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
      throw new BadInput(
          "the settings would take over " + (MOST_BYTES >> 10) + " KB; send shorter ones");
    }
    return () -> {
      if (edits.isEmpty()) {
        remove();
      } else if (!any() || !SmallFile.text(file).equals(text)) {
        AtomicFile.write(file, text);
      }
    };
  }

  void remove() {
    AtomicFile.remove(file);
  }

  private static Map<String, Object> entry(Edit edit) {
    Map<String, Object> entry = new LinkedHashMap<>(Map.of("key", edit.path()));
    edit.value().ifPresent(value -> entry.put("value", value));
    edit.was().ifPresent(was -> entry.put("was", was));
    return entry;
  }
}
