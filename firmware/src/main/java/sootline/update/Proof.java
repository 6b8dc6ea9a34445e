package sootline.update;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javax.net.SocketFactory;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.provisioning.Host;
import sootline.provisioning.PanelSettings;
import sootline.provisioning.Tls;
import sootline.store.Store;

/**
 * Tells root that a new system works: the unit has run for a while, its database is open, and its
 * page answers. Meters and the broker do not count, as a site may have none.
 */
final class Proof {
  private static final long STEADY_NANOS = TimeUnit.SECONDS.toNanos(30);
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int ANSWER_MS = 30_000;

  private final Host host;
  private final Store store;
  private final Supplier<Optional<PanelSettings>> panel;
  private final AtomicBoolean asking = new AtomicBoolean();
  private long dueNanos;

  Proof(Host host, Store store, Supplier<Optional<PanelSettings>> panel, long startNanos) {
    this.host = host;
    this.store = store;
    this.panel = panel;
    dueNanos = startNanos + STEADY_NANOS;
  }

  /** Call it for as long as the system is on trial. */
  void step(long now) {
    if (now >= dueNanos && store.state().writable() && asking.compareAndSet(false, true)) {
      dueNanos = now + RETRY_NANOS;
      Thread asker = new Thread(this::tellIfThePageAnswers, "proof");
      asker.setDaemon(true);
      asker.start();
    }
  }

  private void tellIfThePageAnswers() {
    try {
      PanelSettings page = panel.get().orElseThrow(() -> new IOException("no page is served"));
      for (String path : List.of("/", "/api/status")) {
        requireAnswer(page, path);
      }
      host.prove();
    } catch (IOException | BadInput e) {
      Logger.warn("The new system has not proved itself yet: {}", e.getMessage());
    } finally {
      asking.set(false);
    }
  }

  private static void requireAnswer(PanelSettings page, String path) throws IOException {
    SocketFactory sockets =
        page.https()
            .<SocketFactory>map(
                files ->
                    Tls.context(Optional.of(files.certificate()), Optional.empty())
                        .getSocketFactory())
            .orElseGet(SocketFactory::getDefault);
    InetAddress own = InetAddress.getByName(page.host());
    try (Socket socket =
        sockets.createSocket(
            own.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : own, page.port())) {
      socket.setSoTimeout(ANSWER_MS);
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.0\r\nHost: localhost\r\n\r\n")
                  .getBytes(StandardCharsets.US_ASCII));
      String answer = new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
      if (!answer.endsWith(" 200")) {
        throw new IOException("the page answered " + answer);
      }
    }
  }
}
