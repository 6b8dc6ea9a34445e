package sootline.hal.j1939;

import java.io.IOException;
import sootline.hal.serial.BurstTimes;
import sootline.hal.serial.Link;
import sootline.hal.source.Feed;

/**
 * Finds the extended frames in an slcan adapter's text: {@code T}, 8 digits of identifier, a
 * length, the data, perhaps 4 digits of time, and CR. No digit is a T, so each T begins a frame
 * afresh.
 */
final class SlcanReader {
  private static final byte BELL = 7;
  private static final int HEAD_DIGITS = 9;
  private static final int TIME_DIGITS = 4;
  private static final String OTHER_LINES = "trRdDbBzZ";

  private final Link link;
  private final Feed feed;
  private final FrameListener listener;
  private final BurstTimes times = new BurstTimes();
  private final byte[] buffer = new byte[16 * 1024];
  private final byte[] digits = new byte[HEAD_DIGITS + 16 + TIME_DIGITS];
  private final byte[] data = new byte[8];
  private State state = State.BETWEEN;
  private int count;
  private int bells;

  private enum State {
    BETWEEN,
    IN_FRAME,
    /** In a sound line of no use here, such as a frame with an 11-bit identifier. */
    IN_OTHER,
    IN_NOISE
  }

  SlcanReader(Link link, Feed feed, FrameListener listener) {
    this.link = link;
    this.feed = feed;
    this.listener = listener;
  }

  void read() throws IOException {
    int length = link.read(buffer);
    int frames = 0;
    for (int i = 0; i < length; i++) {
      frames += buffer[i] == 'T' ? 1 : 0;
    }
    if (length > 0) {
      times.burst(feed.clock().nanos(), Math.max(1, frames));
    } else if (bells > 1) {
      // One bell is usual: it answers the closing of a channel that was closed.
      throw new IOException(
          "the adapter refuses its bit rate or listen-only mode; check bitrate and adapter");
    }
    for (int i = 0; i < length; i++) {
      take(buffer[i]);
    }
  }

  private void take(byte next) {
    if (next == 'T') {
      end(false);
      state = State.IN_FRAME;
      count = 0;
    } else if (next == '\r' || next == '\n') {
      end(true);
    } else if (state == State.IN_FRAME) {
      int digit = Character.digit(next, 16);
      if (digit < 0 || count == digits.length) {
        state = State.IN_NOISE;
      } else {
        digits[count++] = (byte) digit;
      }
    } else if (state == State.BETWEEN && next == BELL) {
      bells += bells < 0 ? 0 : 1;
    } else if (state == State.BETWEEN) {
      state = OTHER_LINES.indexOf(next) >= 0 ? State.IN_OTHER : State.IN_NOISE;
    }
  }

  private void end(boolean properly) {
    if (state == State.IN_FRAME && properly && sound()) {
      pass();
    } else if (state == State.IN_FRAME || state == State.IN_NOISE) {
      feed.drop("its text is not slcan; check the adapter's firmware, and baud");
    } else if (state == State.IN_OTHER) {
      feed.overheard(EngineBus.NOT_J1939);
    }
    state = State.BETWEEN;
  }

  private boolean sound() {
    int length = digits[HEAD_DIGITS - 1];
    int spare = count - HEAD_DIGITS - 2 * length;
    return digits[0] <= 1 && length <= data.length && (spare == 0 || spare == TIME_DIGITS);
  }

  private void pass() {
    int id = 0;
    for (int i = 0; i < HEAD_DIGITS - 1; i++) {
      id = id << 4 | digits[i];
    }
    int length = digits[HEAD_DIGITS - 1];
    for (int i = 0; i < length; i++) {
      data[i] = (byte) (digits[HEAD_DIGITS + 2 * i] << 4 | digits[HEAD_DIGITS + 2 * i + 1]);
    }
    // The channel is open, so no later bell is a refusal.
    bells = -1;
    listener.frame(times.next(), id, data, length);
  }
}
