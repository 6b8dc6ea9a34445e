package sootline.provisioning;

import java.io.File;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where passwords and certificates from the page are kept. Each change has a folder of its own, so
 * that the old files stay whole until the settings that name them are gone.
 */
final class PageFiles {
  private static final String PARENT = "settings-files";

  private PageFiles() {}

  static Path newFolder(Path dataDir) {
    return dataDir
        .resolve(PARENT)
        .resolve(HexFormat.of().toHexDigits(new SecureRandom().nextLong()));
  }

  /** Keeps the folders whose names stand in a text. */
  static void removeAllBut(Path dataDir, String namesInUse) {
    for (Path folder : entries(dataDir.resolve(PARENT))) {
      if (!namesInUse.contains(folder.getFileName().toString())) {
        remove(folder);
      }
    }
  }

  static Path trialFolder(Path dataDir) {
    return dataDir.resolve("settings-trial");
  }

  static void remove(Path folder) {
    entries(folder).forEach(Wipe::file);
    AtomicFile.remove(folder);
  }

  private static List<Path> entries(Path folder) {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Stream::of)
        .map(File::toPath)
        .toList();
  }
}
