package sootline.provisioning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.hal.j1939.EngineBus;
import sootline.input.Table;

/**
 * The files beside the configuration from which the SD-card image brings up its network at boot,
 * before the unit runs.
 */
final class CardFiles {
  private CardFiles() {}

  static void write(Table configuration, NetworkSettings network, Path folder) {
    Path wifi = folder.resolve("wifi.conf");
    if (network.joins()) {
      AtomicFile.writeSecret(wifi, supplicant(network));
    } else if (network.wifiName().isPresent() && Files.exists(wifi)) {
      Wipe.file(wifi);
    }
    network
        .timeServer()
        .ifPresent(
            server ->
                AtomicFile.write(folder.resolve("timesyncd.conf"), "[Time]\nNTP=" + server + "\n"));
    String lines =
        canInterfaces(configuration).map(line -> line + "\n").collect(Collectors.joining());
    Path list = folder.resolve("can-interfaces");
    if (!lines.isEmpty() || Files.exists(list)) {
      AtomicFile.write(list, lines);
    }
  }

  /**
   * For each one that a checked configuration names: its name, bit rate, and whether to only
   * listen.
   */
  static Stream<String> canInterfaces(Table configuration) {
    return configuration.tables(Configuration.SOURCES).stream()
        .flatMap(source -> EngineBus.wanted(source).stream())
        .map(can -> can.name() + " " + can.bitrate() + " " + can.listenOnly());
  }

  private static String supplicant(NetworkSettings network) {
    return "country=%s\nnetwork={\n  ssid=%s\n  scan_ssid=1\n  %s\n}\n"
        .formatted(
            network.country().orElseThrow(),
            network.wifiNameHex(),
            network.wifiKeyHex().map(key -> "psk=" + key).orElse("key_mgmt=NONE"));
  }
}
