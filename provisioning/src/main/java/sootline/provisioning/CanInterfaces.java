package sootline.provisioning;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import sootline.hal.j1939.EngineBus;
import sootline.input.Table;

/**
 * The list from which the SD-card image brings up its CAN interfaces, since nobody can log in to do
 * so. A line has a name, a bit rate, and whether to listen only.
 */
final class CanInterfaces {
  private CanInterfaces() {}

  /** Writes the list beside the configuration, which has been checked. */
  static void write(Table configuration, Path folder) {
    String lines =
        configuration.tables("source").stream()
            .flatMap(source -> EngineBus.wanted(source).stream())
            .map(can -> can.name() + " " + can.bitrate() + " " + can.listenOnly() + "\n")
            .collect(joining());
    Path list = folder.resolve("can-interfaces");
    if (!lines.isEmpty() || Files.exists(list)) {
      AtomicFile.write(list, lines);
    }
  }
}
