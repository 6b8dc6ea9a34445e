package sootline.provisioning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.hal.gpio.PinOutputs;
import sootline.input.Canonical;
import sootline.input.Setting;
import sootline.input.Table;
import sootline.provisioning.MonitorSettings.Watch;

/**
 * One table of the configuration, other than a source's, with its keys.
 *
 * @param group the screen of the page that it is on
 * @param optional whether the table's mere presence turns something on
 */
public record SettingsTable(
    List<String> path, String group, String title, boolean optional, List<Setting> keys) {
  public static final List<SettingsTable> ALL =
      Stream.of(
              Stream.of(ifWanted("mqtt", "Broker", MqttSettings.KEYS)),
              Stream.of(Watch.values())
                  .map(
                      watch ->
                          new SettingsTable(
                              List.of("alarm", watch.key()),
                              "Alarms",
                              watch.title(),
                              false,
                              watch.keys())),
              Stream.of(
                  always("monitor", "Monitoring", MonitorSettings.KEYS),
                  ifWanted("stack", "Stack permit", StackSettings.KEYS),
                  always("outputs", "Outputs", PinOutputs.KEYS),
                  ifWanted(
                      "modbus_server", "Modbus server", List.of(MonitorSettings.MODBUS_LISTEN)),
                  always("network", "Network", NetworkSettings.KEYS),
                  always("panel", "This page", PanelSettings.KEYS),
                  always("device", "Time zone and storage", Configuration.KEYS)))
          .flatMap(sections -> sections)
          .toList();

  private static SettingsTable always(String table, String title, List<Setting> keys) {
    return new SettingsTable(List.of(table), title, title, false, keys);
  }

  private static SettingsTable ifWanted(String table, String title, List<Setting> keys) {
    return new SettingsTable(List.of(table), title, title, true, keys);
  }

  /** The screen on which a top-level table is changed. */
  public static String groupOf(String table) {
    return ALL.stream()
        .filter(section -> section.table().equals(table))
        .map(SettingsTable::group)
        .findFirst()
        .orElse("Instruments");
  }

  /** An edit in the page's words, with its values where those are single ones. */
  public static String words(Edit edit) {
    for (SettingsTable section : ALL) {
      for (Setting key : section.keys) {
        String name =
            String.join(".", section.path) + "." + (key.filed() ? key.fileKey() : key.key());
        if (name.equals(edit.key())) {
          String values =
              key.filed()
                  ? ""
                  : " from "
                      + words(edit.was().or(key::usual))
                      + " to "
                      + words(edit.value().or(key::usual));
          return section.title + ": " + key.label() + values;
        }
      }
    }
    return groupOf(edit.table())
        + (edit.value().isEmpty() ? " removed" : edit.was().isEmpty() ? " added" : "");
  }

  private static String words(Optional<Object> value) {
    return value
        .map(given -> given instanceof Boolean on ? (on ? "yes" : "no") : Canonical.text(given))
        .orElse("none");
  }

  public Table in(Table root) {
    Table table = root;
    for (String name : path) {
      table = table.table(name);
    }
    return table;
  }

  /** The top-level table that it is, or is in. */
  public String table() {
    return path.get(0);
  }
}
