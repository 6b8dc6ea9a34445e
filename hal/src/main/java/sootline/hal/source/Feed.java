package sootline.hal.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.hal.Clock;
import sootline.hal.EngineData;
import sootline.hal.Health;
import sootline.hal.OwnZero;
import sootline.hal.Sink;
import sootline.hal.SourceInfo;

/**
 * Where a driver reports. It keeps the source's health, keeps time from running backwards, and
 * turns an impossible value into a fault. One thread writes; any may ask for health or a zero.
 */
public final class Feed {
  private final String name;
  private final Sink sink;
  private final Clock clock;
  private final Channel[] channels;
  private final double[] row;
  private final @Nullable String[] faults;
  private long lastNanos;
  private long heardNanos;
  private @Nullable String noiseSinceHeard;
  private volatile @Nullable String error;
  private volatile List<String> flags = List.of();
  private volatile EngineData engine = EngineData.NONE;
  private volatile long dropped;
  private volatile @Nullable String lastDrop;
  private volatile @Nullable CompletableFuture<OwnZero> zero;

  public Feed(SourceInfo info, Sink sink, Clock clock) {
    this.name = info.name();
    this.sink = sink;
    this.clock = clock;
    channels = info.channels().stream().map(Channel::of).toArray(Channel[]::new);
    row = new double[channels.length];
    Arrays.fill(row, Double.NaN);
    faults = new String[channels.length];
    heardNanos = clock.nanos();
    lastNanos = heardNanos - 1;
  }

  public Clock clock() {
    return clock;
  }

  /** Adds a value to the next row; NaN is no reading. */
  public void put(int channel, double value) {
    Channel limits = channels[channel];
    if (Double.isNaN(value) || limits.possible(value)) {
      row[channel] = value;
    } else {
      fault(
          channel,
          String.format(
              Locale.ROOT,
              "%s reads %.6g, which is not possible; check the instrument and its scale",
              limits.name(),
              value));
    }
  }

  /** Adds a fault to the next row, in place of a value. */
  public void fault(int channel, String reason) {
    row[channel] = Double.NaN;
    faults[channel] = reason;
  }

  /** Sends the row. Even an empty one shows that the device is alive and understood. */
  public void send(long nanos) {
    heardNanos = nanos;
    noiseSinceHeard = null;
    if (error != null) {
      error = null;
      Logger.info("{}: reading again", name);
    }
    flush(nanos);
  }

  /** The device is well, but no channel has a reading for now, as while it warms up. */
  public void withhold(String reason) {
    Arrays.fill(row, Double.NaN);
    Arrays.fill(faults, reason);
    send(clock.nanos());
  }

  /** Silence is expected for now, and is not to be taken for a hang. */
  public void waiting() {
    heardNanos = clock.nanos();
  }

  /** Explains a silence, should one follow, by sound traffic that is meant for someone else. */
  public void overheard(String what) {
    noiseSinceHeard = what;
  }

  /** Whether nothing would explain a silence yet. */
  public boolean unexplained() {
    return noiseSinceHeard == null;
  }

  /** The device answers, but with a refusal or a fault of its own: no channel has a reading. */
  public void refused(String causeAndCure) {
    heardNanos = clock.nanos();
    noiseSinceHeard = null;
    failed(causeAndCure);
  }

  /** Counts a line or frame that was thrown away; {@code what} says why, with the cure. */
  public void drop(String what) {
    noiseSinceHeard = what;
    lastDrop = what;
    dropped = Math.incrementExact(dropped);
  }

  /** Sets what the instrument says of itself. */
  public void flags(List<String> now) {
    flags = now;
  }

  public void identify(String broadcastVin) {
    engine = new EngineData(broadcastVin, engine.oilTempC());
  }

  public void noteOil(double celsius) {
    engine = new EngineData(engine.vin(), celsius);
  }

  public EngineData engine() {
    return engine;
  }

  /** Whether a zero was asked for and is not yet done. */
  public boolean zeroing() {
    CompletableFuture<OwnZero> asked = zero;
    return asked != null && !asked.isDone();
  }

  /** Asks the driver for a zero. A request that is under way is shared. */
  public synchronized CompletableFuture<OwnZero> askForZero() {
    if (zero == null || zero.isDone()) {
      zero = new CompletableFuture<>();
    }
    return zero;
  }

  /** Answers the request for a zero, if one is under way. */
  public void endZero(OwnZero outcome) {
    CompletableFuture<OwnZero> asked = zero;
    if (asked != null) {
      asked.complete(outcome);
    }
  }

  public Health health() {
    List<String> shown = flags;
    if (zeroing() && !shown.contains(Health.ZEROING)) {
      shown = new ArrayList<>(shown);
      shown.add(Health.ZEROING);
    }
    return new Health(error, List.copyOf(shown), dropped);
  }

  /** Why the last line or frame was thrown away, with the cure. */
  public Optional<String> lastDrop() {
    return Optional.ofNullable(lastDrop);
  }

  long heardNanos() {
    return heardNanos;
  }

  /** Nothing usable has come. The channels go stale by themselves. */
  void silent(String place, String cure) {
    flags = List.of();
    report(
        noiseSinceHeard == null
            ? place + " is silent; " + cure
            : place + " sends nothing usable: " + noiseSinceHeard);
  }

  void failed(String causeAndCure) {
    report(causeAndCure);
    Arrays.fill(row, Double.NaN);
    Arrays.fill(faults, causeAndCure);
    flush(clock.nanos());
  }

  private void report(String problem) {
    if (error == null) {
      Logger.warn("{}: {}", name, problem);
    }
    error = problem;
    // The cable may be on its way to another vehicle.
    engine = EngineData.NONE;
  }

  private void flush(long nanos) {
    lastNanos = nanos - lastNanos > 0 ? nanos : lastNanos + 1;
    boolean any = false;
    for (int i = 0; i < row.length; i++) {
      any |= !Double.isNaN(row[i]);
      String fault = faults[i];
      if (fault != null) {
        faults[i] = null;
        sink.fault(lastNanos, i, fault);
      }
    }
    if (any) {
      sink.readings(lastNanos, row);
      Arrays.fill(row, Double.NaN);
    }
  }
}
