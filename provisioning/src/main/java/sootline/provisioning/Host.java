package sootline.provisioning;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import sootline.input.SmallFile;

/**
 * The SD-card image's privileged side. The unit leaves requests in its folder, and root checks and
 * carries them out; docs/installing.md has their form.
 */
public record Host(Path folder) {
  /** Only the image names one. */
  public static Optional<Host> ofThisSystem() {
    return Optional.ofNullable(System.getenv("SOOTLINE_HOST")).map(name -> new Host(Path.of(name)));
  }

  /** Asks for the Wi-Fi, time server and CAN interfaces of some settings. */
  public void askFor(UnitSettings settings) {
    NetworkSettings network = settings.network();
    List<String> lines = new ArrayList<>();
    if (network.joins()) {
      lines.add(
          String.join(
              " ",
              "wifi",
              network.wifiNameHex(),
              network.wifiKeyHex().orElse("open"),
              network.country().orElseThrow()));
    } else if (network.wifiName().isPresent()) {
      lines.add("wifi none");
    }
    network.country().ifPresent(country -> lines.add("country " + country));
    network
        .timeServer()
        .ifPresent(name -> lines.add("time_server " + (name.isEmpty() ? "none" : name)));
    lines.add("own_wifi " + (network.ownWifi() ? "auto" : "off"));
    network.ownPasswordHex().ifPresent(hex -> lines.add("own_wifi_password " + hex));
    CardFiles.canInterfaces(settings.table()).forEach(line -> lines.add("can " + line));
    request("network", String.join("\n", lines));
  }

  /** Asks for the system's clock to be set to a time that was true at some monotonic moment. */
  public void askFor(Instant time, long nanos) {
    request("clock", time.toEpochMilli() + " " + TimeUnit.NANOSECONDS.toMillis(nanos));
  }

  /** What root says of the network, as JSON; empty until it has said anything. */
  public Optional<String> state() {
    return told("state.json");
  }

  /** Where a bundle is put for root to take. */
  public Path inbox() {
    return folder.resolve("inbox");
  }

  public void askForUpdate(String id, boolean evenIfOlder) {
    request("update", id + (evenIfOlder ? " any" : " newer"));
  }

  /** Says that the running system works. */
  public void prove() {
    request("proof", "works");
  }

  /** What root says of the running system and the newest update, as JSON. */
  public Optional<String> updateState() {
    return told("update.json");
  }

  private Optional<String> told(String name) {
    return Optional.of(folder.resolve(name)).filter(Files::exists).map(SmallFile::text);
  }

  private void request(String name, String text) {
    AtomicFile.writeSecret(folder.resolve("requests").resolve(name), text + "\n");
  }
}
