package sootline.doctor;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.hal.board.DeviceKind;

/** Lists the device files and interfaces that an instrument could be on. It opens none of them. */
public final class PortList {
  private static final String ARPHRD_CAN = "280";

  /** The end of its address, which is the same on every Pi that has one. */
  private static final String MINI_UART = "215040.serial/";

  private PortList() {}

  static void check(Path devices, Diagnoses findings) {
    Path classes = devices.resolveSibling("sys/class");
    try {
      for (DeviceKind kind : DeviceKind.values()) {
        List<Path> files =
            kind.list(devices).stream().filter(file -> fitted(classes, file)).toList();
        if (files.isEmpty()) {
          findings.note("no " + kind.title());
        }
        for (Path file : files) {
          kind.problem(file)
              .ifPresentOrElse(
                  findings::warning,
                  () ->
                      findings.ok(
                          kind.title()
                              + " "
                              + file
                              + link(devices, file).map(link -> ", best named " + link).orElse("")
                              + limits(classes, file)));
        }
      }
      listCan(devices, findings);
    } catch (IOException e) {
      findings.fault(devices + " cannot be listed; run this on the unit, outside any sandbox");
    }
    if ("root".equals(System.getProperty("user.name"))) {
      findings.note("root may use any file; to check the service's rights, use 'sudo -u sootline'");
    }
  }

  /** The serial ports, each by its lasting name if it has one, with USB adapters first. */
  public static List<String> serialPorts(Path devices) {
    try {
      return DeviceKind.SERIAL.list(devices).stream()
          .filter(file -> fitted(devices.resolveSibling("sys/class"), file))
          .map(file -> link(devices, file).orElse(file).toString())
          .sorted(Comparator.comparing(name -> name.matches(".*/tty(S|AMA)\\d+")))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  public static List<String> canInterfaces(Path devices) {
    Path net = devices.resolveSibling("sys/class/net");
    return Stream.ofNullable(net.toFile().list())
        .flatMap(Stream::of)
        .filter(name -> type(net.resolve(name)).equals(ARPHRD_CAN))
        .sorted()
        .toList();
  }

  private static void listCan(Path devices, Diagnoses findings) {
    List<String> names = canInterfaces(devices);
    if (names.isEmpty()) {
      findings.note("no CAN interface");
    }
    names.forEach(name -> findings.ok("CAN interface " + name));
  }

  /** Linux makes ttyS files for UARTs that do not exist, and gives them the type 0. */
  private static boolean fitted(Path classes, Path file) {
    return !type(classes.resolve("tty").resolve(file.getFileName())).equals("0");
  }

  private static String type(Path device) {
    try {
      return Files.readString(device.resolve("type")).strip();
    } catch (IOException hasNone) {
      return "";
    }
  }

  /** The kernel drops the line settings that a mini-UART lacks, and does not say so. */
  private static String limits(Path classes, Path file) {
    try {
      Path device = classes.resolve("tty").resolve(file.getFileName()).toRealPath();
      return device.toString().contains(MINI_UART)
          ? ", a mini-UART; for parity or two stop bits, use a USB adapter"
          : "";
    } catch (IOException notAUart) {
      return "";
    }
  }

  /** The numbers of USB ports change with the order of plugging in; udev's links do not. */
  private static Optional<Path> link(Path devices, Path file) {
    File[] links = devices.resolve("serial/by-id").toFile().listFiles();
    for (File link : links == null ? new File[0] : links) {
      try {
        if (Files.isSameFile(link.toPath(), file)) {
          return Optional.of(link.toPath());
        }
      } catch (IOException dangling) {
        // Its adapter has just been unplugged.
      }
    }
    return Optional.empty();
  }
}
