package sootline.monitor;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import sootline.acquisition.Acquisition;
import sootline.acquisition.Reading;
import sootline.hal.Health;
import sootline.hal.Source;
import sootline.smoke.Channels;

/** The one fault alarm of a source, however many of its channels are affected. */
final class SourceWatch {
  /** A driver may need this long for its first reading. */
  private static final int START_S = 10;

  private final Acquisition acquisition;
  private final Source source;
  private final Alarms.Key key;
  private final Threshold threshold;
  private final BitSet everGood = new BitSet();
  private int seconds;

  SourceWatch(Acquisition acquisition, Source source, Threshold threshold) {
    this.acquisition = acquisition;
    this.source = source;
    this.key = new Alarms.Key(Alarms.METER_FAULT, subject(source, acquisition.sources()));
    this.threshold = threshold;
  }

  /** Sources that share a name must not share an alarm, or a sound one would clear the other's. */
  static String subject(Source source, List<Source> all) {
    String name = source.info().name();
    boolean shared = all.stream().filter(each -> each.info().name().equals(name)).count() > 1;
    return shared ? name + " (" + source.info().channels().get(0) + ")" : name;
  }

  void second(long now, Alarms alarms) {
    Health health = source.health();
    Optional<String> problem = problem(now);
    seconds = Math.min(START_S, seconds + 1);
    boolean excused =
        health.flags().contains(Health.WARMING_UP)
            || health.flags().contains(Health.ZEROING)
            || (seconds < START_S && everGood.isEmpty() && health.error() == null);
    double value = problem.isEmpty() ? 0 : excused ? Double.NaN : 1;
    alarms.judge(
        key,
        threshold,
        value,
        () -> problem.orElse(source.info().name() + " keeps dropping out; check its cable"));
  }

  /** An engine need not send every signal that a driver knows, so those never seen are no fault. */
  private Optional<String> problem(long now) {
    List<String> names = source.info().channels();
    Optional<String> first = Optional.empty();
    for (String name : names) {
      int channel = acquisition.channels().indexOf(name);
      Reading reading = acquisition.reading(channel, now);
      if (reading.ok()) {
        everGood.set(channel);
      }
    }
    for (String name : names) {
      int channel = acquisition.channels().indexOf(name);
      Reading reading = acquisition.reading(channel, now);
      boolean expected = everGood.isEmpty() || everGood.get(channel) || Channels.isOpacity(name);
      if (first.isEmpty() && expected && !reading.ok()) {
        first = Optional.of(source.info().name() + " gives no " + name + ": " + reading.reason());
      }
    }
    return first;
  }
}
