package sootline.hal.j1939;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.util.List;
import java.util.Optional;
import sootline.hal.SourceInfo;
import sootline.hal.board.Board;
import sootline.hal.can.CanFrame;
import sootline.hal.can.CanLink;
import sootline.hal.can.CanStatus;
import sootline.hal.can.CanStatus.Mode;
import sootline.hal.serial.BurstTimes;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;
import sootline.input.Setting;
import sootline.input.Table;

/** An engine's bus through SocketCAN. Setting the interface takes root, so we only check it. */
final class CanInterface implements Device {
  static final Setting NAME =
      Setting.text("interface", "CAN interface")
          .hint("In place of a serial adapter.")
          .offering("interfaces")
          .prominent();

  private static final int FRAMES_AT_ONCE = 512;

  private final String name;
  private final EngineBus bus;
  private final Board board;
  private final boolean bitrateGiven;

  CanInterface(Table settings, EngineBus bus, Board board) {
    this.bus = bus;
    this.board = board;
    name = NAME.textIn(settings);
    if (!name.matches("[\\w.-]{1,15}")) {
      throw NAME.error(
          settings,
          "is \"" + name + "\"; give a name such as \"can0\", or name a serial adapter with port");
    }
    for (String serialKey : List.of("port", "host", "adapter", "baud")) {
      if (settings.has(serialKey)) {
        throw settings.error(serialKey, "is for an slcan adapter; remove it, or remove interface");
      }
    }
    bitrateGiven = EngineBus.BITRATE.isIn(settings);
  }

  @Override
  public SourceInfo info() {
    return bus.info();
  }

  @Override
  public String place() {
    return name;
  }

  @Override
  public String silenceCure() {
    return bus.silenceCure();
  }

  @Override
  public Connection open(Feed feed) throws IOException {
    CanLink link = board.can(name);
    try {
      Optional<String> problem = problem(link.status());
      if (problem.isPresent()) {
        throw new IOException(name + " " + problem.get());
      }
      return Connection.of(new Frames(link, feed, bus.listener(feed))::read, link::close);
    } catch (IOException | RuntimeException e) {
      link.close();
      throw e;
    }
  }

  private Optional<String> problem(CanStatus status) {
    String setUp = setUp(status);
    if (!status.up()) {
      return Optional.of("is down; run " + setUp);
    }
    if (bus.listenOnly() && status.mode() == Mode.ACTIVE) {
      return Optional.of(
          "is not listen-only, so it is acknowledging the engine's frames; run %s, or %s"
              .formatted(setUp, EngineBus.CONSENT));
    }
    if (bus.listenOnly() && status.mode() == Mode.UNKNOWN) {
      return Optional.of(
          "does not say whether it listens only; give an slcan adapter's port in place of"
              + " interface and stop slcand, or "
              + EngineBus.CONSENT);
    }
    // The kernel reports the rate that the controller's clock really gives, such as 499999.
    boolean otherRate = Math.abs(status.bitrate() - bus.bitrate()) > bus.bitrate() / 200;
    if (bitrateGiven && status.bitrate() > 0 && otherRate) {
      return Optional.of(
          "is at %d bit/s, but bitrate is %d; correct bitrate, or run %s"
              .formatted(status.bitrate(), bus.bitrate(), setUp));
    }
    return status.busOff()
        ? Optional.of(
            "has left the bus after errors; check its bit rate and wiring, and run " + setUp)
        : Optional.empty();
  }

  /** The commands that bring the interface up as the settings want it. */
  private String setUp(CanStatus status) {
    String set = "sudo ip link set " + name;
    if (status.mode() == Mode.VIRTUAL) {
      return "'" + set + " up'";
    }
    int bitrate = bitrateGiven || status.bitrate() == 0 ? bus.bitrate() : status.bitrate();
    return "'%s%s up type can bitrate %d%s'"
        .formatted(
            status.up() ? set + " down; " : "",
            set,
            bitrate,
            bus.listenOnly() ? " listen-only on" : "");
  }

  private static final class Frames {
    private final CanLink link;
    private final Feed feed;
    private final FrameListener listener;
    private final BurstTimes times = new BurstTimes();
    private final ByteBuffer frames = CanFrame.buffer(FRAMES_AT_ONCE);
    private final byte[] data = new byte[CanFrame.MOST_DATA];

    Frames(CanLink link, Feed feed, FrameListener listener) {
      this.link = link;
      this.feed = feed;
      this.listener = listener;
    }

    void read() throws IOException {
      link.read(frames.clear());
      if (frames.position() > 0) {
        times.burst(feed.clock().nanos(), frames.position() / CanFrame.BYTES);
      }
      for (int at = 0; at < frames.position(); at += CanFrame.BYTES) {
        long nanos = times.next();
        int word = frames.getInt(at);
        int length = Byte.toUnsignedInt(frames.get(at + CanFrame.LENGTH_AT));
        if ((word & ~CanFrame.ID_BITS) == CanFrame.EXTENDED && length <= data.length) {
          frames.get(at + CanFrame.DATA_AT, data);
          listener.frame(nanos, word & CanFrame.ID_BITS, data, length);
        } else {
          feed.overheard(EngineBus.NOT_J1939);
        }
      }
    }
  }
}
