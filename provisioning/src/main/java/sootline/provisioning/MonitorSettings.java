package sootline.provisioning;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import sootline.input.Setting;
import sootline.input.Table;

/**
 * The {@code [monitor]}, {@code [alarm.*]}, {@code [stack]} and {@code [modbus_server]} tables.
 *
 * @param blockS the length of a block mean
 * @param standardPathM the path that the page converts live opacity to
 * @param checkEveryH hours between automatic zero and span checks; 0 for none
 * @param checksLastDays for how long span and filter checks serve the tests that let them last
 * @param checkSettleS how long shutters get to move, and smoke to clear
 * @param zone the site's, or UTC if {@code [device]} gives none
 */
public record MonitorSettings(
    int blockS,
    double standardPathM,
    double checkEveryH,
    double checkSettleS,
    OptionalDouble checksLastDays,
    Map<Watch, AlarmSettings> alarms,
    Optional<StackSettings> stack,
    Optional<ListenAddress> modbusServer,
    ZoneId zone) {
  private static final Setting BLOCK =
      Setting.number("block_s", "Length of a block mean", 10, 3600)
          .unit("s")
          .usually(360)
          .prominent();
  private static final Setting STANDARD_PATH =
      Setting.number("standard_path_m", "Standard path", 0.01, 10)
          .unit("m")
          .usually(0.127)
          .hint("The page converts the live reading to it.")
          .prominent();
  private static final Setting CHECK_EVERY =
      Setting.number("check_every_h", "Automatic check every", 0, 8760)
          .unit("h")
          .usually(24)
          .hint("0 for none.")
          .prominent();
  private static final Setting CHECK_SETTLE =
      Setting.number("check_settle_s", "Time for the shutters and the smoke to clear", 0, 600)
          .unit("s")
          .usually(10)
          .prominent();
  private static final Setting CHECKS_LAST =
      Setting.number("checks_last_days", "Span and filter checks serve vehicles for", 0, 366)
          .unit("days")
          .prominent();
  static final List<Setting> KEYS =
      List.of(BLOCK, STANDARD_PATH, CHECK_EVERY, CHECK_SETTLE, CHECKS_LAST);
  static final Setting MODBUS_LISTEN = ListenAddress.key("127.0.0.1:1502");

  /** The alarms that have settings, with their defaults. */
  public enum Watch {
    HIGH_OPACITY(Limit.PERCENT, new AlarmSettings(true, 20, 360, 0, 2, true)),
    METER_FAULT(Limit.SHARE, new AlarmSettings(true, 0.5, 0, 3, 0, true)),
    DRIFT(Limit.PERCENT, new AlarmSettings(true, 2, 0, 0, 0, true)),
    CHECK_OVERDUE(Limit.HOURS, new AlarmSettings(true, 26, 0, 0, 0, false)),
    DISK_LOW(Limit.MEGABYTES, new AlarmSettings(true, 100, 0, 0, 10, false)),
    UPLINK_DOWN(Limit.SHARE, new AlarmSettings(true, 0.5, 0, 300, 0, false)),
    RECEIPTS_STOPPED(Limit.SHARE, new AlarmSettings(true, 0.5, 0, 300, 0, false));

    private final Limit measure;

    @SuppressWarnings("ImmutableEnumChecker") // A record of primitives.
    private final AlarmSettings defaults;

    Watch(Limit measure, AlarmSettings defaults) {
      this.measure = measure;
      this.defaults = defaults;
    }

    public String key() {
      return Table.word(this).replace('-', '_');
    }

    String title() {
      return name().charAt(0) + key().substring(1).replace('_', ' ');
    }

    List<Setting> keys() {
      return List.of(limit(), enabled(), relay(), averaging(), delay(), hysteresis());
    }

    private Setting limit() {
      Setting limit =
          Setting.number(measure.key, title() + " limit", 0, 1e6)
              .unit(measure.unit)
              .usually(defaults.limit)
              .prominent();
      return this == DRIFT
          ? limit.hint("It is also how far off an automatic check may be.")
          : limit;
    }

    private Setting enabled() {
      return Setting.flag("enabled", "In use").usually(defaults.enabled);
    }

    private Setting relay() {
      return Setting.flag("relay", "Drives the relay").usually(defaults.relay);
    }

    private Setting averaging() {
      return Setting.number("averaging_s", "Mean over", 0, 3600)
          .unit("s")
          .usually(defaults.averagingS);
    }

    private Setting delay() {
      return Setting.number("delay_s", "Raised after", 0, 2_592_000)
          .unit("s")
          .usually(defaults.delayS);
    }

    private Setting hysteresis() {
      return Setting.number("hysteresis", "Cleared when back by", 0, 1e6).unit(measure.unit);
    }

    private AlarmSettings in(Table table) {
      double limit = limit().numberIn(table);
      return new AlarmSettings(
          enabled().flagIn(table),
          limit,
          averaging().wholeIn(table),
          delay().wholeIn(table),
          hysteresis()
              .within(0, limit)
              .givenNumber(table)
              .orElse(Math.min(defaults.hysteresis, limit / 2)),
          relay().flagIn(table));
    }
  }

  private enum Limit {
    PERCENT("limit_pct", "%"),
    SHARE("limit", "of the time"),
    HOURS("limit_h", "h"),
    MEGABYTES("limit_mb", "MB");

    private final String key;
    private final String unit;

    Limit(String key, String unit) {
      this.key = key;
      this.unit = unit;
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
    Optional<ZoneId> zone = Configuration.zone(root);
    Map<Watch, AlarmSettings> alarms = new EnumMap<>(Watch.class);
    for (Watch watch : Watch.values()) {
      alarms.put(watch, watch.in(root.table("alarm").table(watch.key())));
    }
    return new MonitorSettings(
        BLOCK.wholeIn(monitor),
        STANDARD_PATH.numberIn(monitor),
        CHECK_EVERY.numberIn(monitor),
        CHECK_SETTLE.numberIn(monitor),
        CHECKS_LAST.isIn(monitor)
            ? OptionalDouble.of(CHECKS_LAST.wholeIn(monitor))
            : OptionalDouble.empty(),
        alarms,
        root.has("stack")
            ? Optional.of(StackSettings.of(root.table("stack"), zone))
            : Optional.empty(),
        root.has("modbus_server")
            ? Optional.of(ListenAddress.of(root.table("modbus_server"), MODBUS_LISTEN))
            : Optional.empty(),
        zone.orElse(ZoneOffset.UTC));
  }
}
