package sootline.provisioning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import sootline.input.BadInput;
import sootline.input.Setting;
import sootline.input.Table;

/**
 * A change of settings that was sent to a running unit, checked but not yet in force.
 *
 * @param notes warnings, such as of a certificate that has expired
 */
public record Proposal(UnitSettings settings, List<String> notes) {
  private static final String NAME = "settings";

  /**
   * Checks a change, and writes its passwords and certificates to files of their own.
   *
   * @param sent the keys to change, nested as in the file; null removes one
   */
  public static Proposal of(UnitSettings present, Map<?, ?> sent, Instant now) {
    return of(present, sent, now, PageFiles.newFolder(present.dataDir()));
  }

  /** Lends a change out for a trial, one at a time, and leaves none of its files behind. */
  public static <T> T tried(
      UnitSettings present, Map<?, ?> sent, Instant now, Function<Proposal, T> trial) {
    Path folder = PageFiles.trialFolder(present.dataDir());
    try {
      return trial.apply(of(present, sent, now, folder));
    } finally {
      PageFiles.remove(folder);
    }
  }

  private static Proposal of(UnitSettings present, Map<?, ?> sent, Instant now, Path files) {
    Map<String, Object> changes = TomlTree.copy(sent);
    TomlTree.dropSame(changes, present.shown());
    Answers answers = Answers.sent(NAME, changes);
    Map<String, Object> wanted = present.tree();
    TomlTree.merge(wanted, TomlTree.copy(answers.settings()));
    for (Edit edit : Edit.between(present.tree(), wanted)) {
      if (Configuration.isFixed(edit.path())) {
        throw new BadInput(
            NAME
                + ": "
                + edit.key()
                + " cannot change while the unit runs, as its records bear it; use 'sootline provision'");
      }
    }
    Amendment amendment;
    try {
      amendment = new Amendment(present.tree(), answers, NAME, present.folder(), dataDir -> files);
      if (answers.bearOnCertificates()) {
        amendment.addCertificates(false, now);
      }
    } catch (BadInput first) {
      throw SettingFaults.inAll(Table.of(NAME, wanted), first);
    }
    requireFilesOfTheirKind(answers, present);
    amendment.draft().writeFiles();
    UnitSettings next = present.become(NAME, amendment.settings());
    return new Proposal(
        next,
        amendment.draft().notes().stream()
            .filter(note -> note.startsWith(Certificates.WARNING))
            .toList());
  }

  /** A broker is sent the first line of its password's file, so that may not be another secret. */
  private static void requireFilesOfTheirKind(Answers answers, UnitSettings present) {
    Table given = Table.of(NAME, answers.settings());
    for (SettingsTable section : SettingsTable.ALL) {
      for (Setting key : section.keys().stream().filter(Setting::filed).toList()) {
        Table table = given.table(section.table());
        key.fileIn(table, present.folder())
            .ifPresent(
                file -> {
                  Path real = realFile(file, table, key);
                  boolean own = real.startsWith(realFile(present.dataDir(), table, key));
                  if (!Files.isRegularFile(real) || (own && isOtherSecret(real, section, key))) {
                    throw table.error(
                        key.fileKey(),
                        "names no file that is meant for this; send the text itself as "
                            + key.key());
                  }
                });
      }
    }
  }

  private static boolean isOtherSecret(Path file, SettingsTable section, Setting key) {
    String name = file.getFileName().toString();
    boolean password = key.key().endsWith("password");
    return password
        ? !name.contains(section.table().equals("mqtt") ? "mqtt-password" : "wifi")
        : name.equals(SigningKey.PRIVATE_FILE);
  }

  private static Path realFile(Path file, Table table, Setting key) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw table.error(
          key.fileKey(),
          "names no file that the unit can read; send the text itself as " + key.key());
    }
  }
}
