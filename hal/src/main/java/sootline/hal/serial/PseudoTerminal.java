package sootline.hal.serial;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A serial port made of software, seen from the instrument's end. A driver opens {@link #path()}
 * like any port, and closing this is an unplug.
 */
public final class PseudoTerminal implements Link {
  private static final int F_SETFL = 4;
  private static final int O_NONBLOCK = 0x800;
  private static final int TCIFLUSH = 0;
  private static final short POLLIN = 1;
  private static final short POLLOUT = 4;
  private static final int UNREAD_FOR_MS = 1000;
  private static final Libc C = Native.load("c", Libc.class);
  private static final Libutil UTIL = Native.load("util", Libutil.class);

  private final int master;
  private final int slave;
  private final Path path;
  // A closed descriptor's number is soon reused, so no call may overlap the closing.
  private final ReadWriteLock inUse = new ReentrantReadWriteLock(true);
  private boolean closed;

  private PseudoTerminal(int master, int slave, Path path) {
    this.master = master;
    this.slave = slave;
    this.path = path;
  }

  public static PseudoTerminal open() throws IOException {
    int[] master = new int[1];
    int[] slave = new int[1];
    byte[] name = new byte[256];
    if (UTIL.openpty(master, slave, name, null, null) != 0) {
      throw new IOException(
          "cannot make a pseudo-terminal (error " + Native.getLastError() + "); mount /dev/pts");
    }
    // Raw from the start, or the terminal would echo the instrument's output back to it.
    byte[] termios = new byte[256];
    C.tcgetattr(slave[0], termios);
    C.cfmakeraw(termios);
    C.tcsetattr(slave[0], 0, termios);
    C.fcntl(master[0], F_SETFL, O_NONBLOCK);
    return new PseudoTerminal(master[0], slave[0], Path.of(Native.toString(name)));
  }

  public Path path() {
    return path;
  }

  @Override
  public int read(byte[] buffer) throws IOException {
    return whileOpen(() -> ready(POLLIN, WAIT_MS) ? take(buffer) : 0);
  }

  /** Waits for a slow reader. With none, old bytes are lost, as they are on a wire. */
  @Override
  public void write(byte[] bytes) throws IOException {
    for (int done = 0; done < bytes.length; ) {
      byte[] rest = Arrays.copyOfRange(bytes, done, Math.min(bytes.length, done + 4096));
      done += whileOpen(() -> give(rest));
    }
  }

  @Override
  public void discardInput() throws IOException {
    whileOpen(() -> C.tcflush(master, TCIFLUSH));
  }

  @Override
  public void close() {
    inUse.writeLock().lock();
    try {
      if (!closed) {
        closed = true;
        C.close(slave);
        C.close(master);
      }
    } finally {
      inUse.writeLock().unlock();
    }
  }

  private int take(byte[] buffer) {
    return Math.max(0, C.read(master, buffer, new NativeLong(buffer.length)).intValue());
  }

  private int give(byte[] bytes) {
    int count = C.write(master, bytes, new NativeLong(bytes.length)).intValue();
    if (count <= 0 && !ready(POLLOUT, UNREAD_FOR_MS)) {
      C.tcflush(slave, TCIFLUSH);
    }
    return Math.max(0, count);
  }

  private boolean ready(short event, int waitMs) {
    try (Memory pollFd = new Memory(8)) {
      pollFd.setInt(0, master);
      pollFd.setShort(4, event);
      return C.poll(pollFd, new NativeLong(1), waitMs) > 0;
    }
  }

  private int whileOpen(IntSupplier call) throws IOException {
    inUse.readLock().lock();
    try {
      if (closed) {
        throw new IOException(path + " is closed");
      }
      return call.getAsInt();
    } finally {
      inUse.readLock().unlock();
    }
  }

  interface Libutil extends Library {
    int openpty(
        int[] master, int[] slave, byte[] name, @Nullable Pointer termios, @Nullable Pointer size);
  }

  interface Libc extends Library {
    int tcgetattr(int fd, byte[] termios);

    void cfmakeraw(byte[] termios);

    int tcsetattr(int fd, int when, byte[] termios);

    int tcflush(int fd, int queue);

    int fcntl(int fd, int command, Object... argument);

    int poll(Pointer fds, NativeLong count, int timeoutMs);

    NativeLong read(int fd, byte[] buffer, NativeLong count);

    NativeLong write(int fd, byte[] bytes, NativeLong count);

    int close(int fd);
  }
}
