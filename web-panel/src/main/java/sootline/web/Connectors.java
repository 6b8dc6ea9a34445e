package sootline.web;

import io.javalin.config.JettyConfig;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ServerSocketChannel;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Sizes Jetty for a small board, and bounds what clients can make it hold. */
final class Connectors {
  private static final int MAX_THREADS = 12;
  private static final int MAX_CONNECTIONS = 256;
  private static final int IDLE_MS = 20_000;
  private static final int IDLE_WHEN_FULL_MS = 2_000;

  private Connectors() {}

  static void configure(JettyConfig jetty, Site site, ServerSocketChannel socket) {
    QueuedThreadPool pool = new QueuedThreadPool(MAX_THREADS, 2, 30_000);
    pool.setName("panel");
    pool.setReservedThreads(0);
    pool.setDaemon(true);
    pool.setStopTimeout(1_000);
    jetty.threadPool = pool;
    jetty.modifyServer(
        server -> {
          NetworkConnectionLimit limit = new NetworkConnectionLimit(MAX_CONNECTIONS, server);
          limit.setEndPointIdleTimeout(IDLE_WHEN_FULL_MS);
          server.addBean(limit);
          server.setHandler(loginsReadFirst());
        });
    jetty.addConnector((server, http) -> connector(server, http, site, socket));
  }

  static void abort(ServletRequest request) {
    ServletContextRequest.getServletContextRequest(request)
        .getConnectionMetaData()
        .getConnection()
        .getEndPoint()
        .close();
  }

  /** A login gets a thread only once its body is in, so strangers cannot hold the pool. */
  private static EagerContentHandler loginsReadFirst() {
    EagerContentHandler eager =
        new EagerContentHandler(
            new EagerContentHandler.RetainedContentLoaderFactory(8 << 10, -1, false));
    eager.includePath("/api/login");
    return eager;
  }

  private static ServerConnector connector(
      Server server, HttpConfiguration http, Site site, ServerSocketChannel socket) {
    http.setSendServerVersion(false);
    http.setHeaderCacheSize(0);
    HttpConnectionFactory plain = new HttpConnectionFactory(http);
    ServerConnector connector;
    if (site.tls().isPresent()) {
      SslContextFactory.Server tls = new SslContextFactory.Server();
      tls.setSslContext(site.tls().get());
      // Technicians reach a unit by address too, which its certificate may not name.
      http.addCustomizer(new SecureRequestCustomizer(false));
      connector =
          new ServerConnector(
              server, 1, 1, new SslConnectionFactory(tls, plain.getProtocol()), plain);
    } else {
      connector = new ServerConnector(server, 1, 1, plain);
    }
    connector.setHost(site.host());
    connector.setPort(site.port());
    connector.setIdleTimeout(IDLE_MS);
    try {
      connector.open(socket);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return connector;
  }
}
