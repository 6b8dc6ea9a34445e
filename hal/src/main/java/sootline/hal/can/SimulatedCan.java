package sootline.hal.can;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import sootline.hal.Clock;

/** The twin of a CAN interface, which is absent until it is set. One thread uses it. */
public final class SimulatedCan implements CanLink {
  private final String name;
  private final Clock clock;
  private final Queue<ByteBuffer> arrived = new ArrayDeque<>();
  private @Nullable CanStatus status;
  private boolean open;
  private boolean wentDown;

  public SimulatedCan(String name, Clock clock) {
    this.name = name;
    this.clock = clock;
  }

  /** Sets it anew. As in the kernel, that takes it down first, which an open link is told. */
  public void set(CanStatus next) {
    status = next;
    wentDown = open;
  }

  public void unplug() {
    status = null;
  }

  /** A frame comes off the bus; {@code word} is its identifier and flags. */
  public void arrive(int word, byte[] data) {
    ByteBuffer frame = CanFrame.buffer(1).putInt(word).put(CanFrame.LENGTH_AT, (byte) data.length);
    arrived.add(frame.put(CanFrame.DATA_AT, data).rewind());
  }

  public CanLink open() throws IOException {
    status();
    arrived.clear();
    open = true;
    return this;
  }

  public boolean isOpen() {
    return open;
  }

  @Override
  public CanStatus status() throws IOException {
    if (status == null) {
      throw CanFailure.of(name, CanFailure.ENODEV);
    }
    return status;
  }

  @Override
  public void read(ByteBuffer frames) throws IOException {
    if (!status().up() || wentDown) {
      throw CanFailure.of(name, CanFailure.ENETDOWN);
    }
    clock.sleep(arrived.isEmpty() ? 100_000_000 : 1_000_000);
    while (!arrived.isEmpty() && frames.remaining() >= CanFrame.BYTES) {
      frames.put(arrived.remove());
    }
  }

  @Override
  public void close() {
    open = false;
    wentDown = false;
  }
}
