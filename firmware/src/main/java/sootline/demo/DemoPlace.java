package sootline.demo;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.input.BadInput;
import sootline.provisioning.MqttSettings;

/** A demo's data folder and broker: the user's, or its own for as long as it runs. */
public final class DemoPlace implements AutoCloseable {
  private static final int USUAL_PORT = 8080;

  private final DemoOptions options;
  private final Optional<MqttSettings> broker;
  private final Path data;
  private final @Nullable DemoBroker own;

  public DemoPlace(DemoOptions options) {
    this.options = options;
    Optional<MqttSettings> given = options.broker().map(MqttSettings::plain);
    own = given.isEmpty() && hasMoquette() ? new DemoBroker(freePort(0)) : null;
    broker = own == null ? given : Optional.of(MqttSettings.plain("tcp://127.0.0.1:" + own.port()));
    data = options.data().orElseGet(DemoPlace::temporaryFolder);
  }

  public Optional<MqttSettings> broker() {
    return broker;
  }

  public Path data() {
    return data;
  }

  /** The page's. */
  public int port() {
    return options.port().orElseGet(() -> freePort(USUAL_PORT));
  }

  public void describe(String page, String topics, PrintWriter out) {
    out.println("Page:   " + page);
    out.println(
        "Broker: "
            + broker.map(b -> b.url() + ", topics " + topics).orElse("none; records stay queued"));
    out.println("Data:   " + data + (options.data().isEmpty() ? " (removed at the end)" : ""));
  }

  @Override
  public void close() {
    if (own != null) {
      // It has nothing to save, and Netty would keep us waiting for two quiet seconds.
      Thread closer = new Thread(own::close, "broker-closer");
      closer.setDaemon(true);
      closer.start();
    }
    if (options.data().isEmpty()) {
      remove(data.toFile());
    }
  }

  private static boolean hasMoquette() {
    return ClassLoader.getSystemResource("io/moquette/broker/Server.class") != null;
  }

  private static int freePort(int wanted) {
    try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      if (wanted == 0) {
        throw new UncheckedIOException(e);
      }
      return 0;
    }
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("sootline-demo-");
    } catch (IOException e) {
      throw new BadInput("demo: no temporary folder can be made; name a folder with --data", e);
    }
  }

  private static void remove(File file) {
    File[] inside = file.listFiles();
    for (int i = 0; inside != null && i < inside.length; i++) {
      remove(inside[i]);
    }
    file.delete();
  }
}
