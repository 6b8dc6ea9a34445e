package sootline.hal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import sootline.hal.board.SimulatedBoard;
import sootline.hal.drivers.Drivers;
import sootline.hal.serial.Link;
import sootline.hal.serial.LinkedDevice;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;
import sootline.input.Table;

/** One driver on a stepped clock, with no thread. The test plays the far end of its link. */
public final class Bench implements Link {
  public static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  public final SteppedClock clock = new SteppedClock();
  public final Scene scene = new Scene(clock);
  public final SimulatedBoard board = new SimulatedBoard(clock);
  public final Recording seen = new Recording();
  public final List<byte[]> written = new ArrayList<>();
  public final Device device;
  public final Feed feed;
  public boolean shared;
  private final Deque<byte[]> arriving = new ArrayDeque<>();
  private final PriorityQueue<Delayed> delayed =
      new PriorityQueue<>(Comparator.comparingLong(Delayed::nanos).thenComparingInt(Delayed::turn));
  private int turns;
  private Function<byte[], List<byte[]>> farEnd = request -> List.of();
  private Device.Step step;
  private Device.Connection connection;

  private record Delayed(long nanos, int turn, String hex) {}

  public Bench(String driver, Object... pairs) {
    Table settings = Settings.of(driver, pairs);
    device = Drivers.device(settings, () -> board);
    settings.rejectUnknown();
    feed = new Feed(device.info(), seen, clock);
  }

  /** For a driver that wants a port, which is never opened. */
  public static Bench linked(String driver, Object... pairs) {
    List<Object> all = new ArrayList<>(List.of(pairs));
    all.addAll(List.of("port", "/nowhere/tty"));
    return new Bench(driver, all.toArray());
  }

  /** Answers each request with these pieces, each of which is one read. */
  public Bench answering(Function<byte[], List<byte[]>> pieces) {
    farEnd = pieces;
    return this;
  }

  /** Lets these pieces arrive after a while. */
  public void later(double seconds, List<byte[]> pieces) {
    long nanos = clock.nanos() + Math.round(seconds * 1e9);
    pieces.forEach(piece -> delayed.add(new Delayed(nanos, turns++, HEX.formatHex(piece))));
  }

  public Bench wiredTo(Twin twin) {
    return answering(request -> heard(twin, request));
  }

  /** The twin's answer to a request. */
  public static List<byte[]> heard(Twin twin, byte[] request) {
    List<byte[]> frames = new ArrayList<>();
    for (byte next : request) {
      frames.addAll(twin.hear(next));
    }
    return frames;
  }

  /** Lets the driver read these pieces, which nobody asked for. */
  public void receive(List<byte[]> pieces) throws IOException {
    arriving.addAll(pieces);
    while (!arriving.isEmpty()) {
      step();
    }
  }

  public void step() throws IOException {
    if (step == null && device instanceof LinkedDevice linked) {
      step = linked.begin(this, feed);
    } else if (step == null) {
      connection = device.open(feed);
      step = connection::step;
    }
    step.run();
  }

  public void run(double seconds) throws IOException {
    long end = clock.nanos() + Math.round(seconds * 1e9);
    while (clock.nanos() < end) {
      step();
    }
  }

  public List<String> requests() {
    return written.stream().map(HEX::formatHex).toList();
  }

  @Override
  public int read(byte[] buffer) {
    long waitNanos = delayed.isEmpty() ? Long.MAX_VALUE : delayed.peek().nanos - clock.nanos();
    if (arriving.isEmpty() && waitNanos < WAIT_MS * 1_000_000L) {
      clock.sleep(Math.max(0, waitNanos));
    }
    deliver();
    byte[] piece = arriving.isEmpty() ? new byte[0] : arriving.remove();
    int count = Math.min(piece.length, buffer.length);
    System.arraycopy(piece, 0, buffer, 0, count);
    if (count < piece.length) {
      arriving.addFirst(Arrays.copyOfRange(piece, count, piece.length));
    }
    clock.sleep(count == 0 ? WAIT_MS * 1_000_000L : 1_000_000);
    return count;
  }

  @Override
  public boolean shared() {
    return shared;
  }

  @Override
  public void write(byte[] bytes) {
    written.add(bytes);
    arriving.addAll(farEnd.apply(bytes));
  }

  @Override
  public void discardInput() {
    deliver();
    arriving.clear();
  }

  private void deliver() {
    while (!delayed.isEmpty() && delayed.peek().nanos <= clock.nanos()) {
      arriving.add(HEX.parseHex(delayed.remove().hex));
    }
  }

  @Override
  public void close() {
    if (connection != null) {
      connection.close();
    }
    step = null;
  }
}
