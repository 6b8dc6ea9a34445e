package sootline.hal.serial;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import sootline.hal.source.Device.Step;
import sootline.hal.source.DeviceHeld;

/** One link for all the addressed instruments at an endpoint. Their sources take turns on it. */
public final class SharedLine {
  /** Less than the silence after which a source reopens, so that a hung adapter is reopened. */
  private static final long HUNG_NANOS = 4_000_000_000L;

  /** A port belongs to the whole process. */
  private static final Map<String, SharedLine> LINES = new HashMap<>();

  private final Endpoint endpoint;
  private final Set<Integer> units = ConcurrentHashMap.newKeySet();
  private final ReentrantLock turn = new ReentrantLock(true);
  private @Nullable Link link;
  private long heardNanos;

  private SharedLine(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  /** A link for one unit, to be used only within {@link Link#hold}. */
  public static Link join(Endpoint endpoint, int unit) throws IOException {
    Seat seat = seat(endpoint, unit);
    if (seat == null) {
      return endpoint.open();
    }
    try {
      seat.hold(seat::open);
      return seat;
    } catch (IOException | RuntimeException e) {
      seat.close();
      throw e;
    }
  }

  /** Null if the unit has a seat already, and can be reached by a connection of its own. */
  private static @Nullable Seat seat(Endpoint endpoint, int unit) throws DeviceHeld {
    String key = endpoint.identity();
    synchronized (LINES) {
      SharedLine line = LINES.computeIfAbsent(key, unused -> new SharedLine(endpoint));
      if (!line.endpoint.lineSettings().equals(endpoint.lineSettings())) {
        throw new DeviceHeld(
            "%s is in use by another source at %s; give all its sources the same baud, data_bits,"
                    .formatted(endpoint.name(), line.endpoint.lineSettings())
                + " parity and stop_bits");
      }
      if (line.units.add(unit)) {
        return line.new Seat(key, unit);
      }
    }
    if (endpoint.exclusive()) {
      throw new DeviceHeld(
          "%s is in use by another source with unit %d; give each its own unit, or join the two"
              .formatted(endpoint.name(), unit));
    }
    return null;
  }

  private void hangUp() {
    if (link != null) {
      link.close();
      link = null;
    }
  }

  private final class Seat implements Link {
    private final String key;
    private final int unit;

    Seat(String key, int unit) {
      this.key = key;
      this.unit = unit;
    }

    @Override
    public void hold(Step work) throws IOException {
      turn.lock();
      try {
        if (!Thread.currentThread().isInterrupted()) {
          work.run();
        }
      } catch (IOException e) {
        hangUp();
        throw e;
      } finally {
        turn.unlock();
      }
    }

    @Override
    public boolean shared() {
      return units.size() > 1;
    }

    @Override
    public int read(byte[] buffer) throws IOException {
      int count = open().read(buffer);
      heardNanos = count > 0 ? System.nanoTime() : heardNanos;
      return count;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
      open().write(bytes);
    }

    @Override
    public void request(byte[] bytes) throws IOException {
      open().request(bytes);
    }

    @Override
    public void discardInput() throws IOException {
      open().discardInput();
    }

    @Override
    public void close() {
      turn.lock();
      try {
        if (units.size() == 1 || System.nanoTime() - heardNanos > HUNG_NANOS) {
          hangUp();
        }
        synchronized (LINES) {
          units.remove(unit);
          if (units.isEmpty()) {
            LINES.remove(key);
          }
        }
      } finally {
        turn.unlock();
      }
    }

    private Link open() throws IOException {
      if (link == null) {
        link = endpoint.open();
        heardNanos = System.nanoTime();
      }
      return link;
    }
  }
}
