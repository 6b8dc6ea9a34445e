package sootline.hal.twin;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sootline.hal.serial.TcpLink;

/** A twin on a loopback TCP port. Like most instruments it serves only its newest client. */
public final class TwinSocket implements Served {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final Twin twin;
  private final Scene scene;
  private int port;
  private @Nullable ServerSocket server;
  private @Nullable Wire wire;

  /** Port 0 takes a free one. */
  public TwinSocket(Twin twin, Scene scene, int port) {
    this.twin = twin;
    this.scene = scene;
    this.port = port;
  }

  @Override
  public Set<Fault> faults() {
    Set<Fault> faults = EnumSet.of(Fault.HANGS_UP);
    faults.addAll(WIRE_FAULTS);
    return faults;
  }

  @Override
  public synchronized void plug() throws IOException {
    if (server == null) {
      ServerSocket opened = new ServerSocket();
      try {
        opened.setReuseAddress(true);
        opened.bind(new InetSocketAddress(LOOPBACK, port));
      } catch (IOException e) {
        opened.close();
        throw e;
      }
      port = opened.getLocalPort();
      server = opened;
      Wire.repeat("twin accepting", () -> serve(opened, opened.accept()));
    }
  }

  @Override
  public synchronized void unplug() throws IOException {
    if (server != null) {
      server.close();
      server = null;
    }
    hangUp();
  }

  @Override
  public synchronized Map<String, Object> settings() {
    return new TreeMap<>(Map.of("host", LOOPBACK.getHostAddress(), "tcp_port", port));
  }

  private synchronized void serve(ServerSocket from, Socket client) throws IOException {
    if (from.isClosed()) {
      client.close();
    } else {
      hangUp();
      wire = new Wire(twin, scene, new TcpLink("the client", client));
    }
  }

  private void hangUp() {
    if (wire != null) {
      wire.close();
      wire = null;
    }
  }
}
