package sootline.doctor;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sootline.hal.Clock;
import sootline.hal.Health;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.input.BadInput;
import sootline.smoke.Channels;

/** Reads a source for a while, and keeps each channel's rate, range and last fault. */
public final class SourceTrial implements Sink, AutoCloseable {
  /** A polled meter rests before its first reading. */
  private static final long FIRST_READING_NANOS = 4_000_000_000L;

  private final Clock clock;
  private final long startNanos;
  private final Source source;
  private final List<Tally> tallies;
  private @Nullable String refusal;

  private SourceTrial(Source source, Clock clock) {
    this.clock = clock;
    startNanos = clock.nanos();
    this.source = source;
    tallies = source.info().channels().stream().map(Tally::new).toList();
  }

  static void runAll(List<Source> sources, Duration listening, Diagnoses findings) {
    if (sources.isEmpty()) {
      findings.section("Sources");
      findings.fault("none is configured; add a [[source]] table for each instrument");
      return;
    }
    List<SourceTrial> trials =
        sources.stream().map(source -> new SourceTrial(source, Clock.SYSTEM)).toList();
    try {
      trials.forEach(SourceTrial::start);
      if (trials.stream().anyMatch(trial -> trial.refusal == null)) {
        Clock.SYSTEM.sleep(listening.toNanos());
      }
      trials.forEach(trial -> trial.print(findings));
    } finally {
      sources.forEach(Source::close);
    }
  }

  /** Reads until it is closed. */
  public static SourceTrial begin(Source source, Clock clock) {
    SourceTrial trial = new SourceTrial(source, clock);
    trial.start();
    return trial;
  }

  /** Each channel's present reading; NaN if it is stale or in fault. */
  public synchronized Map<String, Double> latest() {
    Map<String, Double> latest = new LinkedHashMap<>();
    long oldestNanos = clock.nanos() - source.info().staleAfter().toNanos();
    tallies.forEach(
        tally ->
            latest.put(tally.channel, tally.lastNanos >= oldestNanos ? tally.last : Double.NaN));
    return latest;
  }

  /** Says nothing of a source that has not had the time to give a reading. */
  synchronized void printSoFar(Diagnoses findings) {
    boolean unheard =
        refusal == null
            && source.health().error() == null
            && tallies.stream()
                .allMatch(tally -> tally.values.getCount() == 0 && tally.fault == null);
    if (unheard && clock.nanos() - startNanos < FIRST_READING_NANOS) {
      findings.note("waiting for the first reading");
    } else {
      print(findings);
    }
  }

  @Override
  public void close() {
    source.close();
  }

  @Override
  public synchronized void readings(long nanos, double[] values) {
    for (int channel = 0; channel < values.length; channel++) {
      if (!Double.isNaN(values[channel])) {
        tallies.get(channel).add(nanos, values[channel]);
      }
    }
  }

  @Override
  public synchronized void fault(long nanos, int channel, String reason) {
    tallies.get(channel).fault = reason;
    tallies.get(channel).last = Double.NaN;
  }

  private void start() {
    try {
      source.start(this);
    } catch (BadInput held) {
      refusal = held.getMessage();
    }
  }

  private synchronized void print(Diagnoses findings) {
    report().print(findings);
    long gapNanos = tallies.stream().mapToLong(tally -> tally.shortestGapNanos).min().orElseThrow();
    if (gapNanos != Long.MAX_VALUE && gapNanos > source.info().staleAfter().toNanos()) {
      findings.warning(
          String.format(
              Locale.ROOT,
              "its readings come %.1f s apart, and are stale in between; raise stale_after_s",
              gapNanos / 1e9));
    }
  }

  private SourceReport report() {
    Health health = refusal == null ? source.health() : new Health(refusal, List.of(), 0);
    List<SourceReport.Line> lines = new ArrayList<>();
    tallies.forEach(tally -> lines.add(tally.line()));
    return new SourceReport(
        source.info().name(), source.info().driver(), health, lines, source.lastDrop());
  }

  private static final class Tally {
    private final String channel;
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private long firstNanos;
    private long lastNanos;
    private double last = Double.NaN;
    private long shortestGapNanos = Long.MAX_VALUE;
    private @Nullable String fault;

    Tally(String channel) {
      this.channel = channel;
    }

    void add(long nanos, double value) {
      if (values.getCount() == 0) {
        firstNanos = nanos;
        // A fault before the first reading was part of starting up; a later one is worth telling.
        fault = null;
      } else {
        shortestGapNanos = Math.min(shortestGapNanos, nanos - lastNanos);
      }
      lastNanos = nanos;
      last = value;
      values.accept(value);
    }

    SourceReport.Line line() {
      long count = values.getCount();
      if (count == 0) {
        return new SourceReport.Line(channel, null, fault);
      }
      double hz = 1e9 * (count - 1) / (lastNanos - firstNanos);
      String rate =
          count == 1
              ? "1 reading"
              : String.format(Locale.ROOT, "%d readings at %.1f Hz", count, hz);
      String range =
          String.format(Locale.ROOT, "%s, %.2f to %.2f ", rate, values.getMin(), values.getMax());
      return new SourceReport.Line(channel, (range + Channels.unit(channel)).strip(), fault);
    }
  }
}
