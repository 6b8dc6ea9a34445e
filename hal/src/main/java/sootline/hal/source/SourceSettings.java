package sootline.hal.source;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import sootline.hal.SourceInfo;
import sootline.hal.SourceInfo.MeterKind;
import sootline.input.Setting;
import sootline.input.Table;

/** The keys that every {@code [[source]]} table takes. */
public final class SourceSettings {
  private static final Setting NAME =
      Setting.text("name", "Name").hint("For the status and alarms.");
  private static final Setting STALE_AFTER =
      Setting.number("stale_after_s", "Stale after", 0.05, 3600)
          .unit("s")
          .usually(1.5)
          .hint("How long a channel may be silent. Raise it for a slow meter.");
  private static final Setting DELAY =
      Setting.number("delay_s", "Delay", 0, 10)
          .unit("s")
          .usually(0)
          .hint("How long after the event a reading arrives, as through a sample line.");
  private static final Setting KIND = Setting.choice("kind", "Kind of meter", MeterKind.class);
  private static final Setting SIMULATED =
      Setting.flag("simulated", "Simulated")
          .usually(false)
          .hint("Marks every record of the unit as simulated.");
  private static final List<PathKey> PATH_KEYS =
      List.of(
          new PathKey(
              Setting.number("path_length_m", "Optical path", 0.01, 10)
                  .unit("m")
                  .hint("The length that the opacity refers to. Give it in one unit only."),
              1000),
          new PathKey(
              Setting.number("path_length_mm", "Optical path in millimetres", 10, 10_000)
                  .unit("mm"),
              1),
          new PathKey(
              Setting.number("path_length_in", "Optical path in inches", 0.4, 393).unit("in"),
              25.4));

  public static final Setting PAUSE =
      Setting.number("pause_s", "Pause after a reply", 0, 10).unit("s").usually(0);
  public static final List<Setting> KEYS =
      Setting.all(
          List.of(NAME),
          PATH_KEYS.stream().map(PathKey::setting).toList(),
          List.of(KIND, STALE_AFTER, DELAY, SIMULATED));

  private record PathKey(Setting setting, double unitMm) {
    String name() {
      return setting.key();
    }

    double metres(Table settings) {
      // Rounded to a nanometre, so that 17 in is 0.4318 m in a sheet.
      return Math.rint(setting.numberIn(settings) * unitMm * 1e6) / 1e9;
    }
  }

  private SourceSettings() {}

  public static Setting rate(double usualHz, double fastestHz) {
    return Setting.number("rate_hz", "Readings a second", 0.01, fastestHz)
        .unit("Hz")
        .usually(usualHz);
  }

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
        NAME.givenText(settings).orElse(driver),
        driver,
        List.copyOf(channels),
        duration(STALE_AFTER.numberIn(settings)),
        duration(DELAY.numberIn(settings)),
        KIND.usually(kind).choiceIn(settings, MeterKind.class),
        pathM.isPresent() ? pathM : ownPathM,
        SIMULATED.flagIn(settings));
  }

  /** The time between polls, from a {@link #rate}. */
  public static long periodNanos(Table settings, Setting rate) {
    double periodS = 1 / rate.numberIn(settings);
    if (periodS >= STALE_AFTER.numberIn(settings)) {
      throw rate.error(
          settings,
          "is so low that the channels would be stale between polls; raise it or stale_after_s");
    }
    return duration(periodS).toNanos();
  }

  /** The least time from a reply to the next request, from {@code pause_s}. */
  public static long pauseNanos(Table settings) {
    double pauseS = PAUSE.numberIn(settings);
    if (pauseS >= STALE_AFTER.numberIn(settings)) {
      throw PAUSE.error(
          settings,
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

  private static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(seconds * 1e9));
  }
}
