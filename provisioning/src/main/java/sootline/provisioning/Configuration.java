package sootline.provisioning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.hal.Source;
import sootline.hal.drivers.Drivers;
import sootline.input.Table;
import sootline.input.Toml;

/**
 * A unit's configuration file, checked whole. Loading it touches no hardware.
 *
 * @param sources the instruments, not yet started
 * @param outputs opens the digital outputs
 */
public record Configuration(
    String deviceId,
    Path dataDir,
    long quotaBytes,
    PanelSettings panel,
    Optional<MqttSettings> mqtt,
    MonitorSettings monitor,
    List<Source> sources,
    Supplier<Outputs> outputs) {

  /** The form of a unit's id, as a regular expression. */
  public static final String DEVICE_ID = "[A-Za-z0-9][A-Za-z0-9._-]{0,63}";

  public static Configuration load(Path file) {
    return of(Toml.read(file), Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** Reads the tables of a file; relative paths in it start at {@code folder}. */
  public static Configuration of(Table root, Path folder) {
    Table device = root.table("device");
    Table panel = root.table("panel");
    Optional<Table> mqtt = root.has("mqtt") ? Optional.of(root.table("mqtt")) : Optional.empty();
    Configuration configuration =
        new Configuration(
            deviceId(device),
            dataDir(device, folder),
            (long) device.whole("quota_mb", 1, 1_000_000, 2048) << 20,
            PanelSettings.of(panel, folder),
            mqtt.map(table -> MqttSettings.of(table, folder)),
            MonitorSettings.of(root),
            sources(root),
            Drivers.outputs(root.table("outputs")));
    root.rejectUnknown();
    return configuration;
  }

  private static Path dataDir(Table device, Path folder) {
    String cure = "name a folder, such as \"/var/lib/sootline\"";
    String name = device.requireText("data_dir", cure);
    if (name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw device.error("data_dir", "is empty or holds a control character; " + cure);
    }
    return folder.resolve(name);
  }

  private static String deviceId(Table device) {
    String id = device.requireText("id", "name the unit, such as \"cell-3\"");
    if (!id.matches(DEVICE_ID)) {
      throw device.error(
          "id",
          "goes into MQTT topics; use up to 64 letters, digits, dots, hyphens or underscores");
    }
    return id;
  }

  private static List<Source> sources(Table root) {
    List<Source> sources = new ArrayList<>();
    Set<String> channels = new HashSet<>();
    for (Table table : root.tables("source")) {
      Source source = Drivers.source(table, Clock.SYSTEM);
      for (String channel : source.info().channels()) {
        if (!channels.add(channel)) {
          throw table.error(
              "driver",
              "gives the channel "
                  + channel
                  + ", which an earlier source gives too; give each"
                  + " channel one source, and call a second meter opacity2");
        }
      }
      sources.add(source);
    }
    return List.copyOf(sources);
  }
}
