package sootline.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.UnresolvedAddressException;
import java.util.function.Consumer;

/** An HTTP server for some routes behind a gate. */
public final class WebServer implements AutoCloseable {
  private final Javalin server;

  /**
   * Starts serving.
   *
   * @throws IOException if the address cannot be listened on
   */
  public WebServer(Site site, Gate gate, Consumer<RoutesConfig> routes) throws IOException {
    ServerSocketChannel socket = listen(site);
    server =
        Javalin.start(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.http.prefer405over404 = true;
              Connectors.configure(config.jetty, site, socket);
              gate.addTo(config.routes);
              routes.accept(config.routes);
            });
  }

  public int port() {
    return server.port();
  }

  @Override
  public void close() {
    server.stop();
  }

  /** Binds before Jetty starts, so that a port in use is one plain error and nothing in the log. */
  private static ServerSocketChannel listen(Site site) throws IOException {
    ServerSocketChannel socket = ServerSocketChannel.open();
    try {
      socket.setOption(StandardSocketOptions.SO_REUSEADDR, true);
      return socket.bind(new InetSocketAddress(site.host(), site.port()), 128);
    } catch (IOException e) {
      socket.close();
      throw e;
    } catch (UnresolvedAddressException e) {
      socket.close();
      throw new IOException("Unknown host", e);
    }
  }
}
