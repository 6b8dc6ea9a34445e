package sootline.procedure.locomotive;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.procedure.witness.Stretch;
import sootline.smoke.Decimals;

/**
 * Tells a notch that is logged steadily from one that is logged only when it changes. Where the
 * first kind falls silent, the throttle may have moved.
 */
final class NotchLog {
  private static final Rule READ =
      Rule.that("mode.unread", "Notch readings", "hide no mode", Rule.OURS);

  private static final int STEADY_REPEATS = 10;
  private static final double LONGEST_SILENCE_S = 30;
  private static final int MOST_KEPT = 256;

  private final ArrayDeque<Stretch> silences = new ArrayDeque<>();
  private double code = Double.NaN;
  private double lastS;
  private double stepS;
  private long repeats;

  void add(double timeS, double read) {
    if (Double.isNaN(read)) {
      return;
    }
    if (silentUntil(timeS)) {
      silences.add(Stretch.of("", lastS, timeS));
      if (silences.size() > MOST_KEPT) {
        silences.removeFirst();
      }
    } else if (read == code) {
      repeats++;
      stepS += (timeS - lastS - stepS) / (double) Math.min(repeats, STEADY_REPEATS);
    }
    code = read;
    lastS = timeS;
  }

  boolean steady() {
    return repeats >= STEADY_REPEATS;
  }

  /** Doubts the first silence that reaches past {@code fromS} and starts before {@code toS}. */
  Optional<Doubt> doubt(double fromS, double toS, double nowS) {
    return Stream.concat(
            silences.stream(),
            silentUntil(nowS) ? Stream.of(Stretch.of("", lastS, nowS)) : Stream.empty())
        .filter(silence -> silence.endS() > fromS && silence.startS() < toS)
        .findFirst()
        .map(
            silence ->
                Doubt.of(
                    READ,
                    "the notch was unread from %s to %s s, so another mode may lie there; mend its link, and test again"
                        .formatted(
                            Decimals.text(silence.startS(), 0), Decimals.text(silence.endS(), 0))));
  }

  private boolean silentUntil(double timeS) {
    return steady() && timeS - lastS > Math.max(LONGEST_SILENCE_S, 3 * stepS);
  }
}
