package sootline.hal.source;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.hal.Clock;
import sootline.hal.EngineData;
import sootline.hal.Health;
import sootline.hal.OwnZero;
import sootline.hal.Setup;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.input.BadInput;

/**
 * Reads a device on a thread of its own, so that a hang holds up nothing else. After a failure, or
 * a long silence such as a hung USB adapter's, it opens the device again with back-off.
 */
public final class ReconnectingSource implements Source {
  private static final long FIRST_RETRY_NANOS = 100_000_000;
  private static final long SLOWEST_RETRY_NANOS = 1_600_000_000;
  private static final long HUNG_AFTER_NANOS = 5_000_000_000L;

  /** A connection that is closed sooner than this, with nothing said, was turned away. */
  private static final long IDLE_NANOS = 250_000_000;

  /** Longer than a name look-up, or the kernel's 30 s wait to close a hung adapter. */
  private static final long STUCK_AFTER_NANOS = 120_000_000_000L;

  private final Device device;
  private final Clock clock;
  private final Setup setup;
  private final CountDownLatch firstAttempt = new CountDownLatch(1);
  private volatile @Nullable DeviceHeld held;
  private volatile @Nullable Feed feed;
  private volatile @Nullable Thread thread;
  private volatile boolean closed;
  private volatile long progressNanos;

  public ReconnectingSource(Device device, Clock clock) {
    this(device, clock, Setup.NONE);
  }

  public ReconnectingSource(Device device, Clock clock, Setup setup) {
    this.setup = setup;
    this.device = device;
    this.clock = clock;
  }

  @Override
  public SourceInfo info() {
    return device.info();
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public void start(Sink sink) {
    Feed started = new Feed(info(), sink, clock);
    Thread reader = new Thread(() -> readUntilClosed(started), "source " + info().name());
    reader.setDaemon(true);
    progressNanos = clock.nanos();
    feed = started;
    thread = reader;
    reader.start();
    try {
      DeviceHeld refusal =
          device.exclusive() && firstAttempt.await(5, TimeUnit.SECONDS) ? held : null;
      if (refusal != null) {
        close();
        throw new BadInput(String.valueOf(refusal.getMessage()), refusal);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void startEvenIfHeld(Sink sink) {
    firstAttempt.countDown();
    start(sink);
  }

  @Override
  public Health health() {
    Feed started = feed;
    return started == null ? Health.GOOD : started.health();
  }

  @Override
  public Optional<String> lastDrop() {
    return Optional.ofNullable(feed).flatMap(Feed::lastDrop);
  }

  /** A silent or absent instrument keeps the loop turning; only a call that hangs stops it. */
  @Override
  public boolean stuck() {
    // The wait between two polls is always shorter than the stale limit.
    long allowedNanos = STUCK_AFTER_NANOS + info().staleAfter().toNanos();
    return thread != null && !closed && clock.nanos() - progressNanos > allowedNanos;
  }

  @Override
  public boolean reportsWarmUp() {
    return device.reportsWarmUp();
  }

  @Override
  public EngineData engine() {
    return Optional.ofNullable(feed).map(Feed::engine).orElse(EngineData.NONE);
  }

  @Override
  public boolean canZeroItself() {
    return device.canZeroItself();
  }

  @Override
  public CompletableFuture<OwnZero> zeroItself() {
    Feed started = feed;
    return started != null && canZeroItself() ? started.askForZero() : Source.super.zeroItself();
  }

  @Override
  public void close() {
    closed = true;
    Thread reader = thread;
    if (reader != null) {
      reader.interrupt();
      try {
        reader.join(3000);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void readUntilClosed(Feed feed) {
    long retryNanos = FIRST_RETRY_NANOS;
    boolean surprised = false;
    boolean redialling = false;
    long openedNanos = 0;
    while (!closed) {
      progressNanos = clock.nanos();
      long heardBefore = feed.heardNanos();
      long triedNanos = progressNanos;
      boolean resumed = redialling;
      redialling = false;
      String failure = null;
      try (Device.Connection connection = device.open(feed)) {
        firstAttempt.countDown();
        openedNanos = resumed ? openedNanos : clock.nanos();
        readUntilHung(connection, feed, openedNanos);
        retryNanos = FIRST_RETRY_NANOS;
      } catch (HungUp e) {
        // If it is truly gone, the next opening fails.
        redialling = feed.heardNanos() != heardBefore || clock.nanos() - triedNanos > IDLE_NANOS;
        failure = redialling ? null : e.getMessage();
      } catch (DeviceHeld e) {
        if (device.exclusive() && firstAttempt.getCount() > 0) {
          held = e;
        } else {
          failure = e.getMessage();
        }
      } catch (IOException e) {
        failure = e.getMessage();
      } catch (RuntimeException | LinkageError e) {
        // A library's surprise must not end the reading for good.
        failure = device.place() + " failed (" + e + "); see the log";
        if (!surprised) {
          Logger.error(e, "{}: the driver failed", info().name());
        }
        surprised = true;
      }
      if (failure != null && !closed) {
        feed.flags(List.of());
        feed.failed(failure);
      }
      firstAttempt.countDown();
      if (redialling || feed.heardNanos() != heardBefore) {
        retryNanos = FIRST_RETRY_NANOS;
      }
      Clock.SYSTEM.sleep(retryNanos);
      retryNanos = Math.min(2 * retryNanos, SLOWEST_RETRY_NANOS);
      // A zero that is carried out late might meet smoke in the cell.
      feed.endZero(new OwnZero.Failed("it was not connected; check its power and cable"));
    }
  }

  private void readUntilHung(Device.Connection connection, Feed feed, long openedNanos)
      throws IOException {
    long staleNanos = info().staleAfter().toNanos();
    long hungNanos = Math.max(HUNG_AFTER_NANOS, 3 * staleNanos);
    long silentNanos = 0;
    while (!closed && silentNanos < hungNanos) {
      connection.step();
      long now = clock.nanos();
      progressNanos = now;
      silentNanos = Math.min(now - feed.heardNanos(), now - openedNanos);
      if (silentNanos > staleNanos && !closed) {
        feed.silent(device.place(), device.silenceCure());
      }
    }
  }
}
