package sootline.procedure.meter;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/**
 * One {@code [[meter]]} of a sheet.
 *
 * @param number its place in the sheet, from 1
 * @param pathLengthM NaN for a filter-type meter
 * @param entries all that the sheet says of it
 */
public record SheetMeter(
    int number,
    String channel,
    Kind kind,
    double pathLengthM,
    Checks before,
    Checks after,
    List<Recheck> rechecks,
    Entries entries) {
  private static final int MOST_RECHECKS = 500;

  /** How far whole inches move when they are written as centimetres with one decimal. */
  private static final double ROUNDED_INCHES = 0.02;

  private static final Rule PATH =
      Rule.that("meter.path", "Optical path", "usual for the exhaust", Rule.OURS);

  /** How a meter sees the exhaust. */
  public enum Kind {
    FULL_FLOW,
    PARTIAL_FLOW,
    FILTER
  }

  /** Opacimeters take the opacity channels in the sheet's order, unless they name their own. */
  public static List<SheetMeter> allOf(Entries sheet, MeterRules rules) {
    List<SheetMeter> meters = new ArrayList<>();
    int opacimeters = 0;
    for (Entries table : sheet.each(Group.METER, Channels.MOST_METERS)) {
      boolean filter = table.get(MeterKeys.KIND) == Kind.FILTER;
      if (filter && opacimeters < meters.size()) {
        throw table.error(
            MeterKeys.KIND, "names a second filter-type meter; give each its own test");
      }
      String channel = filter ? Channels.FSN : channel(table, ++opacimeters);
      if (meters.stream().anyMatch(other -> other.channel.equals(channel))) {
        throw table.error(
            MeterKeys.CHANNEL,
            "would be " + channel + ", as an earlier meter's is; give each its own");
      }
      meters.add(of(meters.size() + 1, channel, table, rules.paths()));
    }
    if (meters.isEmpty()) {
      throw sheet.error(Group.METER, "is missing; add a [[meter]] table with its path_length_m");
    }
    return List.copyOf(meters);
  }

  private static String channel(Entries table, int place) {
    String named = table.get(MeterKeys.CHANNEL);
    if (!named.isEmpty() && !Channels.isOpacity(named)) {
      throw table.error(
          MeterKeys.CHANNEL, "is \"" + named + "\"; give opacity, or opacity2 to opacity9");
    }
    return named.isEmpty() ? Channels.opacity(place) : named;
  }

  private static SheetMeter of(int number, String channel, Entries table, MeterRules.Paths paths) {
    Kind kind = table.get(MeterKeys.KIND);
    double pathM =
        kind == Kind.FILTER ? table.getOr(MeterKeys.PATH, Double.NaN) : table.get(MeterKeys.PATH);
    if (pathM >= paths.absurdM()) {
      throw table.error(
          MeterKeys.PATH,
          "gives a path of %s m, which no exhaust has; check its unit, and give inches as path_length_in"
              .formatted(Decimals.text(pathM, 3)));
    }
    List<Recheck> rechecks =
        table.each(Recheck.GROUP, MOST_RECHECKS).stream()
            .map(Recheck::of)
            .sorted(Comparator.comparingDouble(Recheck::startS))
            .toList();
    return new SheetMeter(
        number,
        channel,
        kind,
        pathM,
        Checks.BEFORE.read(table),
        Checks.AFTER.read(table),
        rechecks,
        table);
  }

  /** How messages name this meter: not at all when it is the only one. */
  public String nameAmong(List<SheetMeter> meters) {
    return meters.size() == 1 ? "" : "meter " + number;
  }

  public Optional<Doubt> doubtOfPath(MeterRules.Paths paths, double standardPathM) {
    double inches = pathLengthM / Units.M_PER_INCH;
    double meantInches = inches / 100 / Units.M_PER_INCH;
    if (entries.isIn(MeterKeys.PATH, Measure.IN)
        && pathLengthM > 2 * standardPathM
        && Math.abs(meantInches - Math.rint(meantInches)) < ROUNDED_INCHES) {
      return Optional.of(
          doubtOfPath("is %.0f in, if its figure is in centimetres".formatted(meantInches)));
    }
    return Decimals.under(pathLengthM, paths.shortestM())
            || Decimals.over(pathLengthM, paths.longestM())
        ? Optional.of(
            doubtOfPath(
                "is outside the usual %s to %s m".formatted(paths.shortestM(), paths.longestM())))
        : Optional.empty();
  }

  /** A long path makes the smoke count for less, so the reader should see it. */
  public Optional<String> warningOfPath(double standardPathM) {
    return kind == Kind.FULL_FLOW && pathLengthM > 2 * standardPathM
        ? Optional.of(
            "the path of %s m is over twice the standard one, so its readings count for less than half"
                .formatted(Decimals.text(pathLengthM, 4)))
        : Optional.empty();
  }

  /** {@code oddity} reads on from "the path". */
  public Doubt doubtOfPath(String oddity) {
    String path =
        "the path of %s m (%s in) "
            .formatted(
                Decimals.text(pathLengthM, 4), Decimals.text(pathLengthM / Units.M_PER_INCH, 1));
    return Doubt.of(PATH, path + oddity + "; check its unit")
        .unless(MeterKeys.PATH_CONFIRMED)
        .ofEitherVerdict()
        .about(number);
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("channel", channel).put("kind", Table.word(kind));
    Stream.of(MeterKeys.MODEL, MeterKeys.SERIAL)
        .filter(key -> !entries.get(key).isEmpty())
        .forEach(key -> json.put(key.name(), entries.get(key)));
    json.set("path_length_m", Json.number(pathLengthM, 6));
    json.set("before", before.toJson());
    json.set("after", after.toJson());
    for (Subject subject : Subject.values()) {
      entries
          .get(Demand.lasting(subject).dateKey())
          .ifPresent(day -> json.put(subject.word() + "_date", day.toString()));
    }
    ArrayNode list = json.putArray("rechecks");
    rechecks.forEach(recheck -> list.add(recheck.toJson()));
    return json;
  }

  /**
   * Whether a person vouches for a reading that did not move, and no check that was made with this
   * test shows that it can. A zero shows nothing of that.
   */
  public boolean needsProofOfLife(MeterRules rules) {
    return (entries.get(MeterKeys.STEADY_CONFIRMED) || entries.get(MeterKeys.FALL_CONFIRMED))
        && rules
            .demand(Subject.SPAN)
            .filter(span -> span.lasts() && entries.has(span.dateKey()))
            .isPresent()
        && Double.isNaN(after.span())
        && after.filters().isEmpty();
  }
}
