package sootline.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.input.SmallFile;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.input.TomlText;
import sootline.provisioning.Answers.Item;

/** Makes a unit from answers, or changes one. Keys, data and unmentioned settings stay. */
public final class Provisioner {
  static final String DATA_DIR = "/var/lib/sootline";

  private final boolean onTheImage;
  private final Path file;
  private final Path folder;
  private final String oldText;
  private final Map<String, Object> old;
  private final Optional<PageEdits> pageEdits;
  private final Map<String, Object> inForce;

  /** Starts from a configuration file, which need not exist yet. */
  public Provisioner(Path configuration) {
    this(configuration, false);
  }

  /** On the image only phones can use the page, so a new unit listens for them. */
  public Provisioner(Path configuration, boolean onTheImage) {
    this.onTheImage = onTheImage;
    this.file = configuration;
    this.folder = UnitSettings.folderOf(file);
    this.oldText = Files.exists(file) ? SmallFile.text(file) : "";
    this.old = TomlTree.copy(Toml.tree(file.toString(), oldText));
    Table root = Table.of(file.toString(), old);
    pageEdits =
        TomlTree.at(old, List.of("device", "data_dir"))
            .filter(name -> name instanceof String text && !text.isBlank())
            .map(name -> PageEdits.in(Configuration.dataDir(root, folder)));
    inForce = pageEdits.map(edits -> edits.over(old)).orElse(old);
  }

  /** The configuration as it stands, unchecked. */
  Table present() {
    return Table.of(file.toString(), inForce);
  }

  static String freshId() {
    return "sootline-" + HexFormat.of().toHexDigits(new SecureRandom().nextInt()).substring(2);
  }

  /** Checks every answer, then writes the files. Returns what to tell the installer. */
  public List<String> apply(Answers answers) {
    Map<String, Object> before = new LinkedHashMap<>();
    TomlTree.table(before, "device").put("id", freshId());
    TomlTree.table(before, "device").put("data_dir", DATA_DIR);
    if (onTheImage && oldText.isEmpty()) {
      TomlTree.table(before, "panel").put("listen", "0.0.0.0:" + PanelSettings.USUAL_PORT);
    }
    TomlTree.merge(before, TomlTree.copy(inForce));
    String name = oldText.isEmpty() ? answers.name() : file + " with " + answers.name();
    Amendment amendment = new Amendment(before, answers, name, folder, dataDir -> dataDir);
    Configuration unit = amendment.unit();
    Optional<String> password = answers.item("panel.password").map(Item::line);
    password.ifPresent(PanelPassword::checkUsable);

    Draft draft = amendment.draft();
    draft.note("Unit " + unit.deviceId() + ": " + file);
    draft.note("Public key, for 'sootline verify': " + draft.path(SigningKey.PUBLIC_FILE));
    boolean renamed = !present().table("device").text("id").equals(Optional.of(unit.deviceId()));
    amendment.addCertificates(renamed, Instant.now());

    Optional<String> updateCertificate = answers.item("update.cert").map(Certificates::alone);

    // The configuration goes last, so that it never names a file that is not there.
    checkWritable();
    draft.writeFiles();
    SigningKey.loadOrCreate(unit.dataDir());
    password.ifPresent(new PanelPassword(unit.dataDir())::set);
    updateCertificate.ifPresent(pem -> AtomicFile.write(folder.resolve("update-cert.pem"), pem));
    CardFiles.write(amendment.table(), amendment.network(), folder);
    writeConfiguration(amendment.settings(), draft);
    pageEdits
        .filter(PageEdits::any)
        .ifPresent(
            edits -> {
              edits.remove();
              draft.note(
                  "The changes that were made on the page are in the configuration file now");
            });
    noteWhatIsLeft(amendment.unit(), draft);
    return draft.notes();
  }

  private void checkWritable() {
    if (!Files.isWritable(Folders.create(folder))) {
      throw new BadInput(
          file + ": its folder is not writable; run this with sudo, or choose another path");
    }
  }

  private void writeConfiguration(Map<String, Object> settings, Draft draft) {
    if (oldText.isEmpty()) {
      AtomicFile.write(file, TomlText.write(settings));
    } else if (!settings.equals(old)) {
      Optional<String> edited = TomlText.edit(oldText, settings);
      if (edited.isEmpty()) {
        Path former = Path.of(file + ".former");
        AtomicFile.write(former, oldText);
        draft.note(
            "The configuration was written anew; the old one, with its comments, is " + former);
      }
      try {
        AtomicFile.write(file.toRealPath(), edited.orElseGet(() -> TomlText.write(settings)));
      } catch (IOException e) {
        throw FileErrors.explain(file, e);
      }
      draft.note("If the unit is running, restart it to apply the change");
    }
  }

  private void noteWhatIsLeft(Configuration unit, Draft draft) {
    if (new PanelPassword(unit.dataDir()).version().isEmpty()) {
      draft.note(
          "To do: the panel is read-only until 'sootline provision password --config "
              + file
              + "'");
    }
    if (unit.panel().host().matches("127\\..*|localhost|::1")) {
      draft.note(
          "The panel answers only on the unit itself; for phones, give --listen 0.0.0.0:"
              + unit.panel().port());
    }
    if (unit.sources().isEmpty()) {
      draft.note("To do: add the meter under Settings on the page, or as a [[source]] in " + file);
    }
  }
}
