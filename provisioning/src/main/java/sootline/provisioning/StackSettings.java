package sootline.provisioning;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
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

  /** Who reports, and on what: the head of the summary form. Any of them may be empty. */
  public record Particulars(String company, String address, String process, String monitor) {
    private static final int LONGEST = 200;

    public static Particulars of(Table table) {
      return new Particulars(
          text(table, "company"),
          text(table, "address"),
          text(table, "process"),
          text(table, "monitor"));
    }

    private static String text(Table table, String key) {
      String text = table.text(key).orElse("").strip();
      if (text.length() > LONGEST) {
        throw table.error(key, "has over " + LONGEST + " characters; shorten it");
      }
      return text;
    }
  }

  public static StackSettings of(Table stack) {
    return new StackSettings(
        zone(stack, "time_zone"),
        StackLimit.of(stack, StackLimit.Names.KEYS),
        stack.whole("meter", 1, 9, 1),
        stack.number("exit_path_m", 0.01, 30),
        stack.text("operating_channel"),
        stack.number("operating_above", -1e6, 1e6),
        stack.number("upscale_pct", 1, 99),
        stack.whole("check_hour", 0, 23, 0),
        stack.flag("relay", true),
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
              .formatted(name, Spelling.nearest(name, ZoneId.getAvailableZoneIds()).orElse("UTC")));
    }
    if (zone.normalized() instanceof ZoneOffset offset && offset.getTotalSeconds() % 60 != 0) {
      throw table.error(key, "has seconds in its offset; give whole minutes, such as -06:00");
    }
    return zone;
  }
}
