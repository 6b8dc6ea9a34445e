package sootline.acquisition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import sootline.hal.EngineData;
import sootline.hal.Source;

/** Merges the sources' readings in the order in which they were true, each less its delay. */
public final class Acquisition implements AutoCloseable {
  /** How long a reading may take from its time stamp to its inlet, and still be in order. */
  private static final long HANDOVER_NANOS = 150_000_000;

  private final List<Inlet> inlets = new ArrayList<>();
  private final List<String> channels = new ArrayList<>();
  private final List<Inlet> inletOfChannel = new ArrayList<>();
  private final long waitNanos;
  private final Merged frame;

  public Acquisition(List<Source> sources) {
    this(sources.stream().map(Inlet::new).toArray(Inlet[]::new));
  }

  private Acquisition(Inlet[] all) {
    for (Inlet inlet : all) {
      Source source = inlet.source();
      inlets.add(inlet);
      channels.addAll(source.info().channels());
      source.info().channels().forEach(channel -> inletOfChannel.add(inlet));
    }
    long longestDelay = inlets.stream().mapToLong(Inlet::delayNanos).max().orElse(0);
    waitNanos = inlets.size() > 1 ? longestDelay + HANDOVER_NANOS : longestDelay;
    frame = new Merged(channels.size());
  }

  /** Starts each source that is not reading yet. */
  public void start() {
    inlets.forEach(inlet -> inlet.start(Source::start));
  }

  public void startEvenIfHeld() {
    inlets.forEach(inlet -> inlet.start(Source::startEvenIfHeld));
  }

  /**
   * Closes the sources that are not wanted any more. One with the same settings reads on, and loses
   * nothing.
   */
  public Acquisition exchangedFor(List<Source> wanted) {
    List<Inlet> next =
        wanted.stream()
            .map(
                source ->
                    inlets.stream()
                        .filter(
                            inlet ->
                                inlet.started() && inlet.source().setup().equals(source.setup()))
                        .findFirst()
                        .orElseGet(() -> new Inlet(source)))
            .toList();
    inlets.stream().filter(inlet -> !next.contains(inlet)).forEach(inlet -> inlet.source().close());
    return new Acquisition(next.toArray(Inlet[]::new));
  }

  /** Every channel, in the order of a frame. */
  public List<String> channels() {
    return List.copyOf(channels);
  }

  public List<Source> sources() {
    return inlets.stream().map(Inlet::source).toList();
  }

  /** Whether any source is simulated. */
  public boolean simulated() {
    return inlets.stream().anyMatch(inlet -> inlet.source().info().simulated());
  }

  public Source sourceOf(int channel) {
    return inletOfChannel.get(channel).source();
  }

  /** Readings of a source that were lost because the unit's thread fell behind. */
  public long overrun(int source) {
    return inlets.get(source).overrun();
  }

  /** A channel's newest state, without waiting for slower sources. */
  public Reading reading(int channel, long now) {
    Inlet inlet = inletOfChannel.get(channel);
    return inlet.reading(channel - inletOfChannel.indexOf(inlet), now);
  }

  /** The moment up to which every source has had time to report. */
  public long settledUntil(long now) {
    return now - waitNanos;
  }

  /** Passes each frame up to {@link #settledUntil}. A silent source holds nothing up. */
  public void drain(long now, Consumer<Frame> frames) {
    while (true) {
      Inlet earliest = null;
      long nanos = settledUntil(now) + 1;
      for (Inlet inlet : inlets) {
        if (inlet.nextNanos() < nanos) {
          earliest = inlet;
          nanos = inlet.nextNanos();
        }
      }
      if (earliest == null) {
        return;
      }
      frame.advance(nanos, earliest);
      frames.accept(frame);
    }
  }

  @Override
  public void close() {
    inlets.forEach(inlet -> inlet.source().close());
  }

  private final class Merged implements Frame {
    private final double[] fresh;
    private final double[] held;
    private final long[] heldUntil;
    private long nanos = Long.MIN_VALUE;

    Merged(int width) {
      fresh = new double[width];
      held = new double[width];
      heldUntil = new long[width];
      Arrays.fill(held, Double.NaN);
    }

    void advance(long at, Inlet inlet) {
      nanos = Math.max(nanos, at);
      Arrays.fill(fresh, Double.NaN);
      inlet.take(fresh, inletOfChannel.indexOf(inlet));
      for (int channel = 0; channel < fresh.length; channel++) {
        if (fresh[channel] == Inlet.FAULT) {
          fresh[channel] = Double.NaN;
          held[channel] = Double.NaN;
        } else if (!Double.isNaN(fresh[channel])) {
          held[channel] = fresh[channel];
          heldUntil[channel] = at + inlet.staleNanos();
        }
      }
    }

    @Override
    public long nanos() {
      return nanos;
    }

    @Override
    public double fresh(int channel) {
      return fresh[channel];
    }

    @Override
    public double held(int channel) {
      return nanos <= heldUntil[channel] ? held[channel] : Double.NaN;
    }
  }

  /** What the engine on a source's bus says of itself. */
  public EngineData engine() {
    return sources().stream()
        .map(Source::engine)
        .filter(data -> !data.equals(EngineData.NONE))
        .findFirst()
        .orElse(EngineData.NONE);
  }
}
