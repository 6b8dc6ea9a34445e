package sootline.demo;

import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.InterceptHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Moquette on loopback, in memory, with its usage reporting off. */
public final class DemoBroker implements AutoCloseable {
  private final Server server = new Server();
  private final int port;

  public DemoBroker(int port) {
    this.port = port;
    Properties settings = new Properties();
    settings.setProperty(IConfig.HOST_PROPERTY_NAME, "127.0.0.1");
    settings.setProperty(IConfig.PORT_PROPERTY_NAME, String.valueOf(port));
    settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
    settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, String.valueOf(8 << 20));
    try {
      server.startServer(new MemoryConfig(settings));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int port() {
    return port;
  }

  /** Shows a listener all that the broker takes in. */
  public void listen(InterceptHandler listener) {
    server.addInterceptHandler(listener);
  }

  @Override
  public void close() {
    server.stopServer();
  }
}
