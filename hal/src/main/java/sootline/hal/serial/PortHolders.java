package sootline.hal.serial;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds a process that reads a port without locking it, as a login prompt or {@code cat} does. */
final class PortHolders {
  private PortHolders() {}

  /** Its name and number. Other users' processes are seen only by root. */
  static Optional<String> reader(Path device) {
    Set<String> family = family();
    for (String pid : list("/proc")) {
      if (Character.isDigit(pid.charAt(0)) && !family.contains(pid) && reads(pid, device)) {
        try {
          return Optional.of(Files.readString(Path.of("/proc", pid, "comm")).strip() + ", " + pid);
        } catch (IOException ended) {
          // It has gone, and holds nothing.
        }
      }
    }
    return Optional.empty();
  }

  private static boolean reads(String pid, Path device) {
    boolean holds = false;
    boolean servesTerminals = false;
    String folder = "/proc/" + pid + "/fd";
    for (String descriptor : list(folder)) {
      try {
        Path target = Files.readSymbolicLink(Path.of(folder, descriptor));
        holds |= target.equals(device);
        servesTerminals |= target.endsWith("ptmx");
      } catch (IOException closedMeanwhile) {
        // Not an open file any more.
      }
    }
    // Whoever makes a pseudo-terminal keeps both its ends open, and reads only the far one.
    return holds && !(servesTerminals && device.startsWith("/dev/pts"));
  }

  /** This process and those that started it, which may have made the port for it. */
  private static Set<String> family() {
    Set<String> pids = new HashSet<>();
    Optional<ProcessHandle> process = Optional.of(ProcessHandle.current());
    while (process.isPresent() && pids.add(Long.toString(process.get().pid()))) {
      process = process.get().parent();
    }
    return pids;
  }

  private static List<String> list(String folder) {
    String[] names = new File(folder).list();
    return names == null ? List.of() : List.of(names);
  }
}
