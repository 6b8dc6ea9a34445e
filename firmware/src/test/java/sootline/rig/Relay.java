package sootline.rig;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.tinylog.Logger;

/** A bad network between a unit and a broker, both on loopback. */
public final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private final AtomicInteger connections = new AtomicInteger();
  private final int brokerPort;
  private volatile Mode mode = Mode.PASS;

  /** What becomes of a connection. */
  public enum Mode {
    PASS,
    /** Accepted, and closed at once. */
    DROP,
    /** Kept open, with nothing passed on. */
    HANG,
    /** The login works, and the connection breaks at the unit's next bytes. */
    BREAK_AFTER_LOGIN
  }

  public Relay(int brokerPort) throws IOException {
    this.brokerPort = brokerPort;
    inBackground(this::acceptAll);
  }

  public String url() {
    return "tcp://127.0.0.1:" + listener.getLocalPort();
  }

  public int connections() {
    return connections.get();
  }

  public void set(Mode next) {
    mode = next;
    if (next != Mode.HANG) {
      open.forEach(this::shut);
    }
  }

  private void acceptAll() throws IOException {
    while (true) {
      Socket unit = listener.accept();
      connections.incrementAndGet();
      if (mode == Mode.DROP) {
        unit.close();
      } else {
        Socket broker = new Socket(InetAddress.getLoopbackAddress(), brokerPort);
        open.addAll(Set.of(unit, broker));
        inBackground(() -> copy(unit, broker));
        inBackground(() -> copy(broker, unit));
      }
    }
  }

  private void copy(Socket from, Socket to) throws IOException {
    try {
      InputStream in = from.getInputStream();
      byte[] chunk = new byte[4096];
      for (int count = in.read(chunk), reads = 0; count >= 0; count = in.read(chunk), reads++) {
        if (mode == Mode.BREAK_AFTER_LOGIN && reads > 0) {
          return;
        } else if (mode != Mode.HANG) {
          to.getOutputStream().write(chunk, 0, count);
        }
      }
    } finally {
      shut(from);
      shut(to);
    }
  }

  private void shut(Socket socket) {
    open.remove(socket);
    quietly(socket);
  }

  static void inBackground(Closeable work) {
    Thread thread = new Thread(() -> quietly(work), "relay");
    thread.setDaemon(true);
    thread.start();
  }

  private static void quietly(Closeable work) {
    try {
      work.close();
    } catch (IOException e) {
      Logger.trace(e, "A relayed connection ended");
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    open.forEach(this::shut);
  }
}
