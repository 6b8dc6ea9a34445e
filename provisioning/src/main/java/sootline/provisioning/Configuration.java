package sootline.provisioning;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.hal.Source;
import sootline.hal.drivers.Drivers;
import sootline.input.Setting;
import sootline.input.Table;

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

  public static final String SOURCES = "source";
  private static final Setting QUOTA =
      Setting.number("quota_mb", "Room for records", 1, 1_000_000)
          .unit("MB")
          .usually(2048)
          .prominent();
  private static final Setting TIME_ZONE =
      Setting.text("time_zone", "Time zone")
          .hint("The site's. It sets the days of downloads, and of a stack's reports.")
          .offering("zones")
          .prominent();
  static final List<Setting> KEYS = List.of(TIME_ZONE, QUOTA);

  /** Reads a file, with the changes that were made on the page. */
  public static Configuration load(Path file) {
    return UnitSettings.read(file).configuration();
  }

  /** Whether a key says which unit this is, or is the table of such keys. */
  static boolean isFixed(List<String> path) {
    return path.get(0).equals("device")
        && (path.size() == 1 || List.of("id", "data_dir").contains(path.get(1)));
  }

  /** The site's time zone, if {@code [device]} gives one. */
  public static Optional<ZoneId> zone(Table root) {
    Table device = root.table("device");
    return TIME_ZONE.givenText(device).map(name -> StackSettings.zone(device, TIME_ZONE.key()));
  }

  /** Reads the tables of a file; relative paths in it start at {@code folder}. */
  public static Configuration of(Table root, Path folder) {
    return of(root, folder, Clock.SYSTEM);
  }

  static Configuration of(Table root, Path folder, Clock clock) {
    Table device = root.table("device");
    Table panel = root.table("panel");
    Optional<Table> mqtt = root.has("mqtt") ? Optional.of(root.table("mqtt")) : Optional.empty();
    Configuration configuration =
        new Configuration(
            deviceId(device),
            dataDir(root, folder),
            (long) QUOTA.wholeIn(device) << 20,
            PanelSettings.of(panel, folder),
            mqtt.map(table -> MqttSettings.of(table, folder)),
            MonitorSettings.of(root),
            sources(root, clock),
            Drivers.outputs(root.table("outputs")));
    NetworkSettings.of(root.table("network"), folder);
    root.rejectUnknown();
    return configuration;
  }

  static Path dataDir(Table root, Path folder) {
    Table device = root.table("device");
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

  private static List<Source> sources(Table root, Clock clock) {
    List<Source> sources = new ArrayList<>();
    Set<String> channels = new HashSet<>();
    for (Table table : root.tables(SOURCES)) {
      Source source = Drivers.source(table, clock);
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
