package sootline.hal.serial;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.List;
import sootline.input.HostName;
import sootline.input.Setting;
import sootline.input.Table;

/** An instrument, or a serial device server, that listens on a TCP port. */
record TcpEndpoint(String host, int port) implements Endpoint {
  static final Setting HOST =
      Setting.text("host", "Network address")
          .hint("In place of a serial port: the instrument, or a serial device server.");

  private static final int CONNECT_MS = 1000;

  private static Setting portKey(int usualPort) {
    Setting port = Setting.number("tcp_port", "TCP port", 1, 65_535);
    return usualPort == NO_TCP_PORT ? port : port.usually(usualPort);
  }

  static List<Setting> keys(int usualPort) {
    return List.of(HOST, portKey(usualPort));
  }

  static TcpEndpoint of(Table settings, int usualPort) {
    String host = HOST.textIn(settings).strip();
    if (!host.matches("[\\w.-]+|[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:.]*(%\\w+)?")) {
      throw HOST.error(
          settings,
          "is \"" + host + "\"; give a name or an address alone, and its port in tcp_port");
    }
    if (settings.has("port")) {
      throw settings.error("port", "names a serial port; beside host, give tcp_port instead");
    }
    return new TcpEndpoint(
        host,
        portKey(usualPort)
            .required("give the port that the instrument listens on")
            .wholeIn(settings));
  }

  @Override
  public String name() {
    return HostName.beforePort(host) + ":" + port;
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
