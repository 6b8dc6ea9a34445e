package sootline.server.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.security.PublicKey;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.input.FileErrors;
import sootline.provisioning.Configuration;
import sootline.provisioning.SigningKey;
import sootline.server.data.FleetDatabase;
import sootline.server.data.UnitKeys;

/** Trusts each {@code DEVICE.pem} in the operator's folder, also one that is put there later. */
public final class KeyFolder {
  private static final Pattern NAME =
      Pattern.compile("(" + Configuration.DEVICE_ID + ")\\.pem", Pattern.CASE_INSENSITIVE);
  private static final int KEYS_A_COMMIT = 200;

  private final Path folder;
  private final FleetDatabase database;
  private final Clock clock;
  private final Map<Path, String> seen = new HashMap<>();

  public KeyFolder(Path folder, FleetDatabase database, Clock clock) {
    this.folder = folder;
    this.database = database;
    this.clock = clock;
  }

  /**
   * Reads the files that are new or changed. A bad one is logged, and stops no other.
   *
   * @throws BadInput if the folder cannot be read
   */
  public void scan() {
    List<Path> changed = changedFiles();
    for (int from = 0; from < changed.size(); from += KEYS_A_COMMIT) {
      List<Path> some = changed.subList(from, Math.min(changed.size(), from + KEYS_A_COMMIT));
      Map<Path, String> versions =
          some.stream().collect(Collectors.toMap(file -> file, KeyFolder::version));
      SortedMap<String, PublicKey> keys = new TreeMap<>();
      some.forEach(file -> read(file, keys));
      database.change(
          sql -> {
            for (Map.Entry<String, PublicKey> key : keys.entrySet()) {
              new UnitKeys(sql, key.getKey()).install(key.getValue(), clock.millis());
            }
          });
      seen.putAll(versions);
    }
  }

  private List<Path> changedFiles() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".pem"))
          .filter(file -> !version(file).equals(seen.get(file)))
          .sorted()
          .toList();
    } catch (NotDirectoryException e) {
      throw new BadInput(
          folder + ": is a file; give --keys a folder that holds each unit's key as DEVICE.pem", e);
    } catch (IOException e) {
      throw FileErrors.explain(folder, e);
    }
  }

  private static String version(Path file) {
    return file.toFile().lastModified()
        + " "
        + file.toFile().length()
        + " "
        + file.toFile().canRead();
  }

  private static void read(Path file, Map<String, PublicKey> keys) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches() || name.group(1).equals("public-key")) {
      Logger.warn("{}: is passed over; name it after its unit's id, as in cell-3.pem", file);
      return;
    }
    try {
      keys.put(name.group(1), SigningKey.readPublic(file));
    } catch (BadInput e) {
      Logger.warn("{}", e.getMessage());
    }
  }
}
