package sootline.hal.serial;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import sootline.input.Table;

/** An instrument, or a serial device server, that listens on a TCP port. */
record TcpEndpoint(String host, int port) implements Endpoint {
  private static final int CONNECT_MS = 1000;

  static TcpEndpoint of(Table settings, int usualPort) {
    String host = settings.text("host").orElseThrow().strip();
    if (!host.matches("[\\w.-]+|[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*(%\\w+)?")) {
      throw settings.error(
          "host", "is \"" + host + "\"; give a name or an address alone, and its port in tcp_port");
    }
    if (settings.has("port")) {
      throw settings.error("port", "names a serial port; beside host, give tcp_port instead");
    }
    if (usualPort == NO_TCP_PORT && !settings.has("tcp_port")) {
      throw settings.missing("tcp_port", "give the port that the instrument listens on");
    }
    return new TcpEndpoint(host, settings.whole("tcp_port", 1, 65_535, usualPort));
  }

  @Override
  public String name() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  @Override
  public String suspects() {
    return "tcp_port";
  }

  @Override
  public Link open() throws IOException {
    return new RedialLink(this::connect);
  }

  private Link connect() throws IOException {
    Socket socket = new Socket();
    try {
      socket.connect(new InetSocketAddress(host, port), CONNECT_MS);
      return new TcpLink(name(), socket);
    } catch (UnknownHostException e) {
      socket.close();
      throw new IOException(host + " is not a known host; check the name, or give its address", e);
    } catch (IOException e) {
      socket.close();
      throw new IOException(
          "%s takes no connection (%s); check the instrument's power and network, host and tcp_port"
              .formatted(name(), e.getMessage()),
          e);
    }
  }
}
