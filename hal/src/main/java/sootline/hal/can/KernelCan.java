package sootline.hal.can;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A raw CAN socket. By the kernel's default it is given neither error frames nor CAN FD. */
public final class KernelCan implements CanLink {
  private static final int WAIT_MS = 100;
  private static final int SOCKADDR_CAN_BYTES = 24;
  private static final int POLLFD_BYTES = 8;
  private static final NativeLong ONE = new NativeLong(1);
  private static final NativeLong FRAME_BYTES = new NativeLong(CanFrame.BYTES);

  private final String name;
  private final int socket;
  private final byte[] pollFd = new byte[POLLFD_BYTES];
  private final byte[] frame = new byte[CanFrame.BYTES];
  private boolean closed;

  private KernelCan(String name, int socket) {
    this.name = name;
    this.socket = socket;
    structure(pollFd).putInt(socket).putShort(Sockets.POLLIN);
  }

  public static CanLink open(String name) throws IOException {
    byte[] address = new byte[SOCKADDR_CAN_BYTES];
    structure(address).putShort((short) Sockets.AF_CAN).putInt(4, LinkReport.ask(name).index());
    int socket =
        Sockets.socket(Sockets.AF_CAN, Sockets.SOCK_RAW | Sockets.SOCK_CLOEXEC, Sockets.CAN_RAW);
    if (socket < 0) {
      throw CanFailure.of(name, Native.getLastError());
    }
    if (Sockets.bind(socket, address, address.length) < 0) {
      int errno = Native.getLastError();
      Sockets.close(socket);
      throw CanFailure.of(name, errno);
    }
    return new KernelCan(name, socket);
  }

  @Override
  public CanStatus status() throws IOException {
    return LinkReport.ask(name).status();
  }

  @Override
  public void read(ByteBuffer frames) throws IOException {
    Sockets.poll(pollFd, ONE, WAIT_MS);
    while (frames.remaining() >= CanFrame.BYTES) {
      if (Sockets.recv(socket, frame, FRAME_BYTES, Sockets.MSG_DONTWAIT).intValue() < 0) {
        int errno = Native.getLastError();
        if (errno == Sockets.EAGAIN || errno == Sockets.EINTR) {
          return;
        }
        throw CanFailure.of(name, errno);
      }
      frames.put(frame);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      Sockets.close(socket);
    }
  }

  private static ByteBuffer structure(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }
}
