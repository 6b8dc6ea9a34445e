package sootline.appliance;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import sootline.hal.Clock;

/** Lets a log line repeat a few times, and then only seldom, so that no fault fills the journal. */
final class LogRation {
  private static final int AT_ONCE = 4;
  private static final Duration THEN_EVERY = Duration.ofMinutes(10);
  private static final int MOST_KINDS = 500;

  /** Lines that differ only in these are alike. A number within a name or a path tells apart. */
  private static final Pattern VARYING =
      Pattern.compile("\"[^\"]*\"|(?<![^\\s(])[-+]?\\d[\\d.e+-]*+(?=[\\s,;)]|$)");

  private final Clock clock;
  private final Map<String, Kind> kinds = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Kind {
    /** When its ration is whole again. */
    private long wholeNanos;

    private long leftOut;

    Kind(long now) {
      wholeNanos = now;
    }
  }

  LogRation(Clock clock) {
    this.clock = clock;
  }

  /** The text to log, if any. */
  synchronized Optional<String> admit(String line) {
    long now = clock.nanos();
    Kind kind = kinds.computeIfAbsent(VARYING.matcher(line).replaceAll("#"), k -> new Kind(now));
    if (kinds.size() > MOST_KINDS) {
      kinds.remove(kinds.keySet().iterator().next());
    }
    long eachNanos = THEN_EVERY.toNanos();
    long spentNanos = Math.max(0, kind.wholeNanos - now);
    if (spentNanos > (AT_ONCE - 1) * eachNanos) {
      kind.leftOut++;
      return Optional.empty();
    }
    kind.wholeNanos = now + spentNanos + eachNanos;
    long leftOut = kind.leftOut;
    kind.leftOut = 0;
    if (leftOut > 0) {
      return Optional.of(line + " (" + leftOut + " more like this were not logged)");
    }
    boolean last = spentNanos > (AT_ONCE - 2) * eachNanos;
    return Optional.of(
        last ? line + " (logged once in " + THEN_EVERY.toMinutes() + " min from now on)" : line);
  }
}
