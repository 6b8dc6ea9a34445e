package sootline.cli;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import sootline.input.Table;
import sootline.provisioning.StackLimit;
import sootline.provisioning.StackSettings;
import sootline.smoke.Channels;
import sootline.stack.SiteClock;
import sootline.stack.StackSite;

/** The flags that describe a site: for a file, or in place of what a unit has recorded. */
final class StackFlags {
  private static final StackLimit.Names NAMES =
      new StackLimit.Names("--limit", "--allowance", "--minutes", "--points");

  private final Map<String, Object> given = new LinkedHashMap<>();

  @Option(
      names = "--limit",
      paramLabel = "PCT",
      description = "The permit's opacity. A unit with [stack] has its own.")
  void limit(double pct) {
    given.put(NAMES.limit(), pct);
  }

  @Option(
      names = "--allowance",
      paramLabel = "PCT",
      description = "One period an hour is let off up to this.")
  void allowance(double pct) {
    given.put(NAMES.allowance(), pct);
  }

  @Option(
      names = "--minutes",
      paramLabel = "MIN",
      description = "Or: the minutes in any hour that may reach the limit.")
  void minutes(double minutes) {
    given.put(NAMES.minutes(), minutes);
  }

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "The ten-second readings that a period needs (default: 36).")
  void points(int count) {
    given.put(NAMES.points(), count);
  }

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The site's time zone, such as America/Chicago.")
  void zone(String name) {
    given.put("--zone", name);
  }

  @Option(
      names = "--path-ratio",
      paramLabel = "R",
      description = "The stack's exit path over the meter's (default: 1).")
  void pathRatio(double ratio) {
    given.put("--path-ratio", ratio);
  }

  @Option(
      names = "--meter",
      paramLabel = "N",
      description = "Which of several opacity columns (default: 1).")
  void meter(int number) {
    given.put("--meter", number);
  }

  @Option(
      names = "--operating-above",
      paramLabel = "RPM",
      description = "The engine speed over which it operates (default: 200).")
  void operatingAbove(double level) {
    given.put("--operating-above", level);
  }

  private Table table() {
    return Table.of("stack-report", given);
  }

  Optional<ZoneId> zone() {
    return Optional.of(table())
        .filter(table -> table.has("--zone"))
        .map(table -> StackSettings.zone(table, "--zone"));
  }

  double pathRatio() {
    return table().number("--path-ratio", 0.01, 100).orElse(1);
  }

  int meter() {
    return table().whole("--meter", 1, Channels.MOST_METERS, 1);
  }

  OptionalDouble operatingAbove() {
    return table().number("--operating-above", 0, 1e6);
  }

  StackLimit limit() {
    return StackLimit.of(table(), NAMES);
  }

  StackSite site(SiteClock clock, String operatingFrom) {
    return new StackSite(
        clock, limit(), pathRatio(), operatingFrom, StackSettings.Particulars.of(table()));
  }

  /** A new {@code --limit} comes with its own allowance, or none. */
  StackSite amend(StackSite recorded) {
    for (String flag : List.of("--path-ratio", "--meter", "--operating-above")) {
      if (given.containsKey(flag)) {
        throw table()
            .error(
                flag,
                "is settled when a unit records its periods; leave it out, or report on its exported telemetry");
      }
    }
    Map<String, Object> figures = new HashMap<>(recorded.limit().toMap(NAMES));
    if (Stream.of(NAMES.limit(), NAMES.allowance(), NAMES.minutes()).anyMatch(given::containsKey)) {
      figures.keySet().removeAll(List.of(NAMES.allowance(), NAMES.minutes()));
    }
    figures.putAll(given);
    return new StackSite(
        zone().map(SiteClock::new).orElse(recorded.clock()),
        StackLimit.of(Table.of("stack-report", figures), NAMES),
        recorded.pathRatio(),
        recorded.operatingFrom(),
        recorded.particulars());
  }
}
