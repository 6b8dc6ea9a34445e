package sootline.provisioning;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import sootline.input.Table;

/**
 * The {@code [monitor]}, {@code [alarm.*]}, {@code [stack]} and {@code [modbus_server]} tables.
 *
 * @param blockS the length of a block mean
 * @param standardPathM the path that the page converts live opacity to
 * @param checkEveryH hours between automatic zero and span checks; 0 for none
 * @param checksLastDays for how long span and filter checks serve the tests that let them last
 * @param checkSettleS how long shutters get to move, and smoke to clear
 */
public record MonitorSettings(
    int blockS,
    double standardPathM,
    double checkEveryH,
    double checkSettleS,
    OptionalDouble checksLastDays,
    Map<Watch, AlarmSettings> alarms,
    Optional<StackSettings> stack,
    Optional<ListenAddress> modbusServer) {

  /** The alarms that have settings, with their defaults. */
  public enum Watch {
    HIGH_OPACITY("limit_pct", new AlarmSettings(true, 20, 360, 0, 2, true)),
    METER_FAULT("limit", new AlarmSettings(true, 0.5, 0, 3, 0, true)),
    DRIFT("limit_pct", new AlarmSettings(true, 2, 0, 0, 0, true)),
    CHECK_OVERDUE("limit_h", new AlarmSettings(true, 26, 0, 0, 0, false)),
    DISK_LOW("limit_mb", new AlarmSettings(true, 100, 0, 0, 10, false)),
    UPLINK_DOWN("limit", new AlarmSettings(true, 0.5, 0, 300, 0, false)),
    RECEIPTS_STOPPED("limit", new AlarmSettings(true, 0.5, 0, 300, 0, false));

    private final String limitKey;

    @SuppressWarnings("ImmutableEnumChecker") // A record of primitives.
    private final AlarmSettings defaults;

    Watch(String limitKey, AlarmSettings defaults) {
      this.limitKey = limitKey;
      this.defaults = defaults;
    }
  }

  /**
   * One alarm. It is raised when its mean over {@code averagingS} has been past the limit for
   * {@code delayS}, and cleared when that mean is back by {@code hysteresis}.
   */
  public record AlarmSettings(
      boolean enabled,
      double limit,
      int averagingS,
      int delayS,
      double hysteresis,
      boolean relay) {}

  public AlarmSettings alarm(Watch watch) {
    return alarms.getOrDefault(watch, watch.defaults);
  }

  public static MonitorSettings of(Table root) {
    Table monitor = root.table("monitor");
    Map<Watch, AlarmSettings> alarms = new EnumMap<>(Watch.class);
    for (Watch watch : Watch.values()) {
      alarms.put(
          watch, read(root.table("alarm").table(Table.word(watch).replace('-', '_')), watch));
    }
    return new MonitorSettings(
        monitor.whole("block_s", 10, 3600, 360),
        monitor.number("standard_path_m", 0.01, 10).orElse(0.127),
        monitor.number("check_every_h", 0, 8760).orElse(24),
        monitor.number("check_settle_s", 0, 600).orElse(10),
        monitor.has("checks_last_days")
            ? OptionalDouble.of(monitor.whole("checks_last_days", 0, 366, 0))
            : OptionalDouble.empty(),
        alarms,
        root.has("stack") ? Optional.of(StackSettings.of(root.table("stack"))) : Optional.empty(),
        root.has("modbus_server")
            ? Optional.of(ListenAddress.of(root.table("modbus_server"), "127.0.0.1:1502"))
            : Optional.empty());
  }

  private static AlarmSettings read(Table table, Watch watch) {
    AlarmSettings usual = watch.defaults;
    double limit = table.number(watch.limitKey, 0, 1e6).orElse(usual.limit);
    return new AlarmSettings(
        table.flag("enabled", usual.enabled),
        limit,
        table.whole("averaging_s", 0, 3600, usual.averagingS),
        table.whole("delay_s", 0, 2_592_000, usual.delayS),
        table.number("hysteresis", 0, limit).orElse(Math.min(usual.hysteresis, limit / 2)),
        table.flag("relay", usual.relay));
  }
}
