package sootline.hal.source;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import sootline.hal.SourceInfo;
import sootline.hal.SourceInfo.MeterKind;
import sootline.input.Table;

/** The keys that every {@code [[source]]} table takes. */
public final class SourceSettings {
  private static final double STALE_AFTER_S = 1.5;

  private static final List<PathKey> PATH_KEYS =
      List.of(
          new PathKey("path_length_m", 1000, 0.01, 10),
          new PathKey("path_length_mm", 1, 10, 10_000),
          new PathKey("path_length_in", 25.4, 0.4, 393));

  private record PathKey(String name, double unitMm, double min, double max) {
    double metres(Table settings) {
      // Rounded to a nanometre, so that 17 in is 0.4318 m in a sheet.
      return Math.rint(settings.number(name, min, max).orElseThrow() * unitMm * 1e6) / 1e9;
    }
  }

  private SourceSettings() {}

  /** For a source that says nothing of its meter. */
  public static SourceInfo read(Table settings, List<String> channels) {
    boolean filterOnly =
        channels.contains("fsn") && channels.stream().noneMatch(c -> c.startsWith("opacity"));
    MeterKind kind = filterOnly ? MeterKind.FILTER : MeterKind.FULL_FLOW;
    return read(settings, channels, kind, OptionalDouble.empty());
  }

  /** For a meter whose kind and path are known unless the table says otherwise. */
  public static SourceInfo read(
      Table settings, List<String> channels, MeterKind kind, OptionalDouble ownPathM) {
    Set<String> seen = new HashSet<>();
    for (String channel : channels) {
      if (!seen.add(channel)) {
        throw settings.error(
            "driver",
            "is given the channel "
                + channel
                + " twice; name each once, and call a second meter opacity2");
      }
    }
    String driver = settings.requireText("driver", "name the instrument's driver");
    OptionalDouble pathM = pathLengthM(settings);
    return new SourceInfo(
        settings.text("name").orElse(driver),
        driver,
        List.copyOf(channels),
        duration(staleAfterS(settings)),
        duration(settings.number("delay_s", 0, 10).orElse(0)),
        settings.choice("kind", MeterKind.class).orElse(kind),
        pathM.isPresent() ? pathM : ownPathM,
        settings.flag("simulated", false));
  }

  /** The time between polls, from {@code rate_hz}. */
  public static long periodNanos(Table settings, double usualHz, double fastestHz) {
    double periodS = 1 / settings.number("rate_hz", 0.01, fastestHz).orElse(usualHz);
    if (periodS >= staleAfterS(settings)) {
      throw settings.error(
          "rate_hz",
          "is so low that the channels would be stale between polls; raise it or stale_after_s");
    }
    return duration(periodS).toNanos();
  }

  /** The least time from a reply to the next request, from {@code pause_s}. */
  public static long pauseNanos(Table settings) {
    double pauseS = settings.number("pause_s", 0, 10).orElse(0);
    if (pauseS >= staleAfterS(settings)) {
      throw settings.error(
          "pause_s",
          "is so long that the channels would be stale between polls; lower it, or raise"
              + " stale_after_s");
    }
    return duration(pauseS).toNanos();
  }

  static OptionalDouble pathLengthM(Table settings) {
    List<PathKey> given = PATH_KEYS.stream().filter(key -> settings.has(key.name())).toList();
    if (given.size() > 1) {
      throw settings.error(
          given.get(1).name(), "stands beside " + given.get(0).name() + "; give only one of them");
    }
    return given.stream().mapToDouble(key -> key.metres(settings)).findFirst();
  }

  private static double staleAfterS(Table settings) {
    return settings.number("stale_after_s", 0.05, 3600).orElse(STALE_AFTER_S);
  }

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
