package sootline.hal.twin;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.tinylog.Logger;
import sootline.hal.Clock;
import sootline.hal.serial.Link;
import sootline.hal.source.Device;
import sootline.hal.source.Pacer;

/** Carries a twin's frames over a link, with the delays and faults of a real line. */
final class Wire implements AutoCloseable {
  private static final long CONVERSION_NANOS = 5_000_000;
  private static final long PIECE_GAP_NANOS = 1_000_000;
  private static final int PIECE_BYTES = 3;
  private static final long LATE_NANOS = 1_300_000_000;
  private static final int LATE_ONE_IN = 20;
  private static final long SLOW_NANOS = 1_200_000_000;
  private static final long DEAF_NANOS = 40_000_000;
  private static final long IDLE_NANOS = 300_000_000;

  private final Twin twin;
  private final Scene scene;
  private final Link link;
  private final SplittableRandom noise = new SplittableRandom(1);
  private boolean noiseDue;
  private int replies;
  private long repliedNanos = Clock.SYSTEM.nanos() - DEAF_NANOS;
  private long heardNanos = Clock.SYSTEM.nanos();
  private volatile boolean closed;

  /** Serves until the link closes. */
  Wire(Twin twin, Scene scene, Link link) {
    this.twin = twin;
    this.scene = scene;
    this.link = link;
    repeat("twin listening", this::listen);
    repeat("twin sending", new Pacer(Clock.SYSTEM, Twin.TICK_NANOS).pace(this::tick));
  }

  /** Repeats a step on a thread of its own, until what it works on is closed. */
  static void repeat(String name, Device.Step step) {
    Runnable loop =
        () -> {
          try {
            while (true) {
              step.run();
            }
          } catch (IOException e) {
            Logger.debug("{} ended: {}", name, e.getMessage());
          }
        };
    Thread thread = new Thread(loop, name);
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    closed = true;
    link.close();
  }

  private void listen() throws IOException {
    byte[] buffer = new byte[256];
    int count = link.read(buffer);
    long now = Clock.SYSTEM.nanos();
    heardNanos = count > 0 ? now : heardNanos;
    synchronized (twin) {
      if (scene.has(Fault.HANGS_UP) && now - heardNanos > IDLE_NANOS) {
        close();
      }
      if (scene.has(Fault.ECHO) && count > 0) {
        link.write(Arrays.copyOf(buffer, count));
      }
      boolean deaf = scene.has(Fault.DEAF) && now - repliedNanos < DEAF_NANOS;
      for (int i = 0; i < count && !deaf; i++) {
        List<byte[]> frames = twin.hear(buffer[i]);
        if (!frames.isEmpty()) {
          Clock.SYSTEM.sleep(delayNanos());
          repliedNanos = Clock.SYSTEM.nanos();
          send(frames);
        }
      }
    }
  }

  private long delayNanos() {
    if (scene.has(Fault.LATE) && replies++ % LATE_ONE_IN == 1) {
      return LATE_NANOS;
    }
    return scene.has(Fault.SLOW) ? SLOW_NANOS : CONVERSION_NANOS;
  }

  private void tick() throws IOException {
    if (closed) {
      throw new IOException("unplugged");
    }
    synchronized (twin) {
      send(twin.tick());
    }
  }

  private void send(List<byte[]> frames) throws IOException {
    for (byte[] frame : scene.has(Fault.SILENT) ? List.<byte[]>of() : frames) {
      noiseDue = !noiseDue;
      if (scene.has(Fault.NOISE) && noiseDue) {
        link.write(strayBytes());
      }
      byte[] sent = frame.clone();
      if (scene.has(Fault.CORRUPT)) {
        sent[Math.min(3, sent.length / 2)] ^= (byte) 0x80;
      }
      int piece = scene.has(Fault.SPLIT) ? PIECE_BYTES : sent.length;
      for (int at = 0; at < sent.length; at += piece) {
        Clock.SYSTEM.sleep(at == 0 ? 0 : PIECE_GAP_NANOS);
        link.write(Arrays.copyOfRange(sent, at, Math.min(sent.length, at + piece)));
      }
    }
  }

  /** A glitch looks like a start bit followed by an idle line, so its high bits are set. */
  private byte[] strayBytes() {
    byte[] bytes = new byte[noise.nextInt(1, 6)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) noise.nextInt(0x80, 0x100);
    }
    return bytes;
  }
}
