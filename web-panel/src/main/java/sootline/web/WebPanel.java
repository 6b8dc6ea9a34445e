package sootline.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.UnresolvedAddressException;
import org.tinylog.Logger;

/** The panel's HTTP server. */
public final class WebPanel implements AutoCloseable {
  private final Javalin server;
  private final StatusStream stream;

  private WebPanel(Javalin server, StatusStream stream) {
    this.server = server;
    this.stream = stream;
  }

  /**
   * Starts serving.
   *
   * @throws IOException if the address cannot be listened on
   */
  public static WebPanel start(
      Site site, Credentials credentials, ServedUnit unit, Archive archive, Judge judge)
      throws IOException {
    ServerSocketChannel socket = listen(site);
    Uploads uploads = new Uploads(site.uploads(), judge);
    try {
      uploads.clear();
    } catch (IOException e) {
      Logger.warn("Old uploads stay in {}: {}", site.uploads(), e.getMessage());
    }
    StatusStream stream = new StatusStream(unit::status);
    Routes routes =
        new Routes(
            unit, new Origins(site.hostNames()), new Access(site, credentials, System::nanoTime));
    Javalin server =
        Javalin.start(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.http.prefer405over404 = true;
              Connectors.configure(config.jetty, site, socket);
              routes.addTo(config.routes, stream, archive, judge, uploads);
            });
    stream.start();
    return new WebPanel(server, stream);
  }

  public int port() {
    return server.port();
  }

  @Override
  public void close() {
    stream.close();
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
