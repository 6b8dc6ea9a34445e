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
import java.util.Objects;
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

  private final Path file;
  private final Path folder;
  private final String oldText;
  private final Map<String, Object> old;

  /** Starts from a configuration file, which need not exist yet. */
  public Provisioner(Path configuration) {
    this.file = configuration;
    this.folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    this.oldText = Files.exists(file) ? SmallFile.text(file) : "";
    this.old = TomlTree.copy(Toml.tree(file.toString(), oldText));
  }

  /** The configuration as it stands, unchecked. */
  Table present() {
    return Table.of(file.toString(), old);
  }

  static String freshId() {
    return "sootline-" + HexFormat.of().toHexDigits(new SecureRandom().nextInt()).substring(2);
  }

  /** Checks every answer, then writes the files. Returns what to tell the installer. */
  public List<String> apply(Answers answers) {
    Map<String, Object> settings = new LinkedHashMap<>();
    TomlTree.table(settings, "device").put("id", freshId());
    TomlTree.table(settings, "device").put("data_dir", DATA_DIR);
    TomlTree.merge(settings, TomlTree.copy(old));
    TomlTree.merge(settings, TomlTree.copy(answers.settings()));
    Configuration unit = check(settings, answers);
    Optional<String> password = answers.item("panel.password").map(Item::line);
    password.ifPresent(PanelPassword::checkUsable);

    Draft draft = new Draft(settings, unit.dataDir().normalize());
    draft.note("Unit " + unit.deviceId() + ": " + file);
    draft.note("Public key, for 'sootline verify': " + draft.path(SigningKey.PUBLIC_FILE));
    boolean renamed = !present().table("device").text("id").equals(Optional.of(unit.deviceId()));
    Certificates certificates = new Certificates(draft, answers, Instant.now());
    certificates.addKey(unit.deviceId(), renamed);
    certificates.addForBroker(unit.deviceId());
    certificates.addForPanel(unit.deviceId(), unit.panel());
    answers.item("mqtt.password").ifPresent(item -> addBrokerPassword(draft, item));
    unit = check(settings, answers);

    // The configuration goes last, so that it never names a file that is not there.
    checkWritable();
    draft.writeFiles();
    SigningKey.loadOrCreate(unit.dataDir());
    password.ifPresent(new PanelPassword(unit.dataDir())::set);
    answers.network().writeTo(folder);
    CanInterfaces.write(Table.of(file.toString(), settings), folder);
    writeConfiguration(settings, draft);
    noteWhatIsLeft(unit, draft);
    return draft.notes();
  }

  private Configuration check(Map<String, Object> settings, Answers answers) {
    String name = oldText.isEmpty() ? answers.name() : file + " with " + answers.name();
    return Configuration.of(Table.of(name, settings), folder);
  }

  private void checkWritable() {
    if (!Files.isWritable(Folders.create(folder))) {
      throw new BadInput(
          file + ": its folder is not writable; run this with sudo, or choose another path");
    }
  }

  private static void addBrokerPassword(Draft draft, Item password) {
    if (password.line().isEmpty() || password.line().lines().count() > 1) {
      throw new BadInput(password.name() + ": must hold the broker's password, on one line");
    }
    draft.point("mqtt", "password_file", draft.addSecret("mqtt-password", password.line() + "\n"));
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
      draft.note(
          "To do: add a [[source]] for the meter to "
              + file
              + ", then try it with 'sootline doctor'");
    }
  }
}
