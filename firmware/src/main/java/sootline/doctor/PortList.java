package sootline.doctor;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import sootline.hal.board.DeviceKind;

/** Lists the device files that an instrument could be on. It opens none of them. */
final class PortList {
  private PortList() {}

  static void check(Path devices, Diagnoses findings) {
    try {
      for (DeviceKind kind : DeviceKind.values()) {
        List<Path> files = kind.list(devices).stream().filter(PortList::fitted).toList();
        if (files.isEmpty()) {
          findings.note("no " + kind.title());
        }
        for (Path file : files) {
          kind.problem(file)
              .ifPresentOrElse(
                  findings::warning,
                  () -> findings.ok(kind.title() + " " + file + lastingName(devices, file)));
        }
      }
    } catch (IOException e) {
      findings.fault(devices + " cannot be listed; run this on the unit, outside any sandbox");
    }
    if ("root".equals(System.getProperty("user.name"))) {
      findings.note("root may use any file; to check the service's rights, use 'sudo -u sootline'");
    }
  }

  /** Linux makes ttyS files for UARTs that do not exist, and gives them the type 0. */
  private static boolean fitted(Path file) {
    try {
      Path type = Path.of("/sys/class/tty").resolve(file.getFileName()).resolve("type");
      return !Files.readString(type).strip().equals("0");
    } catch (IOException notAUart) {
      return true;
    }
  }

  /** The numbers of USB ports change with the order of plugging in; udev's links do not. */
  private static String lastingName(Path devices, Path file) {
    File[] links = devices.resolve("serial/by-id").toFile().listFiles();
    for (File link : links == null ? new File[0] : links) {
      try {
        if (Files.isSameFile(link.toPath(), file)) {
          return ", best named " + link;
        }
      } catch (IOException dangling) {
        // Its adapter has just been unplugged.
      }
    }
    return "";
  }
}
