package sootline.provisioning;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import sootline.hal.source.Channel;
import sootline.input.Setting;
import sootline.input.Spelling;
import sootline.input.Table;

/**
 * The {@code [stack]} table.
 *
 * @param meter the number of the meter that is on the stack
 * @param operatingChannel says that the source operates, while it is over {@code operatingAbove}
 * @param upscalePct the certified opacity of a filter that the span shutter carries
 * @param checkHour the hour of the site's day from which the automatic daily check is due
 * @param relay whether the stack's alarms drive the relay
 */
public record StackSettings(
    ZoneId zone,
    StackLimit limit,
    int meter,
    OptionalDouble exitPathM,
    Optional<String> operatingChannel,
    OptionalDouble operatingAbove,
    OptionalDouble upscalePct,
    int checkHour,
    boolean relay,
    Particulars particulars) {
  private static final Setting TIME_ZONE =
      Setting.text("time_zone", "The stack's time zone")
          .hint("If it is not the unit's.")
          .offering("zones")
          .prominent();
  private static final Setting METER =
      Setting.number("meter", "Number of the meter", 1, 9).usually(1);
  private static final Setting EXIT_PATH =
      Setting.number("exit_path_m", "Path at the stack's exit", 0.01, 30)
          .unit("m")
          .hint("If it is not the meter's own.");
  private static final Setting OPERATING_CHANNEL =
      Setting.text("operating_channel", "Channel that tells of operation").among(Channel.names());
  private static final Setting OPERATING_ABOVE =
      Setting.number("operating_above", "The source operates above", -1e6, 1e6);
  private static final Setting UPSCALE =
      Setting.number("upscale_pct", "Filter in the span shutter", 1, 99)
          .unit("%")
          .hint("Its certified opacity. With it, the unit makes the daily check itself.");
  private static final Setting CHECK_HOUR =
      Setting.number("check_hour", "Hour of the daily check", 0, 23).usually(0);
  private static final Setting RELAY =
      Setting.flag("relay", "The stack's alarms drive the relay").usually(true);
  static final List<Setting> KEYS =
      Setting.all(
          StackLimit.Names.KEYS.keys(),
          List.of(TIME_ZONE),
          Particulars.KEYS,
          List.of(
              METER, EXIT_PATH, OPERATING_CHANNEL, OPERATING_ABOVE, UPSCALE, CHECK_HOUR, RELAY));

  /** Who reports, and on what: the head of the summary form. Any of them may be empty. */
  public record Particulars(String company, String address, String process, String monitor) {
    private static final int LONGEST = 200;
    private static final Setting COMPANY = Setting.text("company", "Company").prominent();
    private static final Setting ADDRESS =
        Setting.text("address", "The site's address").prominent();
    private static final Setting PROCESS = Setting.text("process", "Process").prominent();
    private static final Setting MONITOR =
        Setting.text("monitor", "Make and model of the monitor").prominent();
    private static final List<Setting> KEYS = List.of(COMPANY, ADDRESS, PROCESS, MONITOR);

    public static Particulars of(Table table) {
      return new Particulars(
          text(table, COMPANY), text(table, ADDRESS), text(table, PROCESS), text(table, MONITOR));
    }

    private static String text(Table table, Setting key) {
      String text = key.givenText(table).orElse("").strip();
      if (text.length() > LONGEST) {
        throw key.error(table, "has over " + LONGEST + " characters; shorten it");
      }
      return text;
    }
  }

  static StackSettings of(Table stack, Optional<ZoneId> unitsZone) {
    return new StackSettings(
        unitsZone
            .filter(zone -> !TIME_ZONE.isIn(stack))
            .orElseGet(() -> zone(stack, TIME_ZONE.key())),
        StackLimit.of(stack, StackLimit.Names.KEYS),
        METER.wholeIn(stack),
        EXIT_PATH.givenNumber(stack),
        OPERATING_CHANNEL.givenText(stack),
        OPERATING_ABOVE.givenNumber(stack),
        UPSCALE.givenNumber(stack),
        CHECK_HOUR.wholeIn(stack),
        RELAY.flagIn(stack),
        Particulars.of(stack));
  }

  public static ZoneId zone(Table table, String key) {
    String name = table.requireText(key, "give the site's, such as \"America/Chicago\"").strip();
    ZoneId zone;
    try {
      zone = ZoneId.of(name);
    } catch (DateTimeException e) {
      throw table.error(
          key,
          "is \"%s\", which is no time zone; give one such as America/Chicago, or an offset such as -06:00. The nearest name is %s"
              .formatted(name, nearestZone(name)));
    }
    if (zone.normalized() instanceof ZoneOffset offset && offset.getTotalSeconds() % 60 != 0) {
      throw table.error(key, "has seconds in its offset; give whole minutes, such as -06:00");
    }
    return zone;
  }

  private static String nearestZone(String name) {
    String city = "/" + name.replace(' ', '_').toLowerCase(Locale.ROOT);
    Set<String> all = new TreeSet<>(ZoneId.getAvailableZoneIds());
    return all.stream()
        .filter(zone -> zone.toLowerCase(Locale.ROOT).endsWith(city))
        .findFirst()
        .or(() -> Spelling.nearest(name, all))
        .orElse("UTC");
  }
}
