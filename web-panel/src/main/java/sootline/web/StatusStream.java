package sootline.web;

import io.javalin.http.Context;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Sends each new status to the open pages as a server-sent event. One thread serves them all and
 * never blocks: a page that has not taken the last status skips this one.
 */
final class StatusStream implements AutoCloseable {
  static final int MAX_STREAMS = 16;
  static final int MAX_PER_ADDRESS = 8;
  private static final long POLL_NS = 20_000_000;

  /** Only a write finds out that a page has gone, so a quiet stream gets a comment now and then. */
  private static final long QUIET_NS = 1_000_000_000;

  private static final byte[] COMMENT = ":\n\n".getBytes(StandardCharsets.UTF_8);

  private final Supplier<String> status;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Thread sender = new Thread(this::sendUntilClosed, "panel-stream");
  private volatile boolean closed;

  StatusStream(Supplier<String> status) {
    this.status = status;
    sender.setDaemon(true);
  }

  void start() {
    sender.start();
  }

  synchronized void open(Context exchange) throws IOException {
    String address = exchange.ip();
    long own = listeners.stream().filter(listener -> listener.address.equals(address)).count();
    if (listeners.size() >= MAX_STREAMS || own >= MAX_PER_ADDRESS) {
      throw new Refusal(503, "too many streams are open; close one, or poll /api/status");
    }
    exchange.contentType("text/event-stream");
    Listener listener = new Listener(address, exchange.res().getOutputStream());
    listeners.add(listener);
    exchange.future(
        () -> {
          listener.out.setWriteListener(listener);
          LockSupport.unpark(sender);
          return listener.ended;
        });
  }

  @Override
  public void close() {
    closed = true;
    listeners.forEach(Listener::end);
    LockSupport.unpark(sender);
  }

  private void sendUntilClosed() {
    String latest = "";
    byte[] event = COMMENT;
    while (!closed) {
      if (listeners.isEmpty()) {
        LockSupport.park();
        continue;
      }
      String now = status.get();
      if (!now.equals(latest)) {
        latest = now;
        event = ("data: " + now + "\n\n").getBytes(StandardCharsets.UTF_8);
      }
      for (Listener listener : listeners) {
        listener.offer(latest, event);
      }
      LockSupport.parkNanos(POLL_NS);
    }
  }

  private final class Listener implements WriteListener {
    final String address;
    final ServletOutputStream out;
    final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile boolean writable;
    private String sent = "";
    private long sentNs;
    private boolean flushed = true;

    Listener(String address, ServletOutputStream out) {
      this.address = address;
      this.out = out;
    }

    void offer(String status, byte[] event) {
      try {
        if (!writable || !out.isReady()) {
          return;
        }
        boolean news = !status.equals(sent);
        if (flushed && (news || System.nanoTime() - sentNs > QUIET_NS)) {
          out.write(news ? event : COMMENT);
          sent = status;
          sentNs = System.nanoTime();
          flushed = false;
        }
        if (!flushed && out.isReady()) {
          out.flush();
          flushed = true;
        }
      } catch (IOException | IllegalStateException gone) {
        end();
      }
    }

    void end() {
      listeners.remove(this);
      ended.complete(true);
    }

    @Override
    public void onWritePossible() {
      writable = true;
    }

    /** Also called when a stalled write outlasts the connector's idle timeout. */
    @Override
    public void onError(Throwable gone) {
      end();
    }
  }
}
