package sootline.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import sootline.input.FileErrors;
import sootline.provisioning.Configuration;
import sootline.provisioning.MonitorSettings.Watch;
import sootline.store.disk.FolderLock;

/**
 * Checks the data folder without writing to it, so that a look by root leaves no file of root's.
 */
final class FolderCheck {
  private FolderCheck() {}

  /** Tells whether a unit is running on the folder, or may be for all that this user can see. */
  static boolean check(Configuration unit, Diagnoses findings) {
    Path folder = unit.dataDir();
    Path nearest = folder.toAbsolutePath();
    while (!Files.exists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest)) {
      findings.fault(nearest + " is a file; give device.data_dir a folder");
      return false;
    }
    if (!Files.isWritable(nearest)) {
      findings.fault(nearest + " cannot be written; " + cure(nearest));
    } else if (Files.exists(folder)) {
      findings.ok(folder + " can be written");
      checkFiles(folder, findings);
    } else {
      findings.ok(folder + " will be made at the first start");
    }
    checkRoom(unit, nearest, findings);
    try {
      boolean running = FolderLock.held(folder);
      if (running) {
        findings.note("a unit is running on it, so its instruments are seen through its panel");
      }
      return running;
    } catch (IOException e) {
      findings.note("a unit may be running on it, so its instruments are left alone");
      return true;
    }
  }

  private static void checkFiles(Path folder, Diagnoses findings) {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        boolean written = name.startsWith("sootline.");
        if (written && !Files.isWritable(file)) {
          findings.fault(file + " cannot be written; " + cure(file));
        } else if (Files.isRegularFile(file) && !Files.isReadable(file)) {
          findings.fault(file + " cannot be read; " + cure(file));
        } else if (name.matches("corrupt-\\d+\\.db")) {
          findings.warning(file + " is a damaged database that was set aside; replace the card");
        }
      }
    } catch (IOException e) {
      findings.fault(String.valueOf(FileErrors.explain(folder, e).getMessage()));
    }
  }

  private static void checkRoom(Configuration unit, Path folder, Diagnoses findings) {
    long freeMb = folder.toFile().getUsableSpace() >> 20;
    String room = freeMb + " MB are free";
    if (freeMb < unit.monitor().alarm(Watch.DISK_LOW).limit()) {
      findings.fault("only " + room + "; make room on the disk");
    } else {
      findings.ok(room + ", for a quota of " + (unit.quotaBytes() >> 20) + " MB");
    }
  }

  private static String cure(Path path) {
    try {
      return Files.getFileStore(path).isReadOnly()
          ? "its disk is mounted read-only, so check the card"
          : "run as its owner, " + Files.getOwner(path).getName() + ", or give it to this user";
    } catch (IOException e) {
      return "run as its owner";
    }
  }
}
