package sootline.acquisition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.hal.Clock;
import sootline.provisioning.AtomicFile;
import sootline.store.record.ClockSource;

/**
 * A clock that a person can set for as long as no time service keeps it. That needs no privilege:
 * it counts on from the given time by the monotonic clock. A file carries it over a restart of the
 * unit, though not of the board.
 */
public final class HandClock implements WallClock {
  private static final Path BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");

  private final WallClock system;
  private final Clock clock;
  private final Path file;

  /** The time at which the monotonic clock read zero. */
  private volatile @Nullable Instant origin;

  public HandClock(WallClock system, Clock clock, Path dataDir) {
    this.system = system;
    this.clock = clock;
    file = dataDir.resolve("hand-clock");
    origin = stored();
  }

  @Override
  public Instant now() {
    Instant zero = originInForce();
    return zero == null ? system.now() : zero.plusNanos(clock.nanos());
  }

  @Override
  public boolean synchronised() {
    return system.synchronised();
  }

  @Override
  public ClockSource source() {
    return originInForce() == null ? system.source() : ClockSource.HAND;
  }

  /** Takes a time that was true at a moment of the monotonic clock. */
  public void set(Instant time, long nanos) {
    Instant zero = time.minusNanos(nanos);
    AtomicFile.write(file, bootId() + " " + zero + "\n");
    origin = zero;
  }

  /** Once a time service has set the system's clock, that is the better one for good. */
  private @Nullable Instant originInForce() {
    if (origin != null && system.synchronised()) {
      origin = null;
      if (!file.toFile().delete()) {
        Logger.debug("{} stays", file);
      }
    }
    return origin;
  }

  private @Nullable Instant stored() {
    try {
      String[] words = Files.readString(file).strip().split(" ", 2);
      return words.length == 2 && words[0].equals(bootId()) ? Instant.parse(words[1]) : null;
    } catch (IOException | DateTimeException neverSet) {
      return null;
    }
  }

  private static String bootId() {
    try {
      return Files.readString(BOOT_ID).strip();
    } catch (IOException hidden) {
      return UUID.randomUUID().toString();
    }
  }
}
