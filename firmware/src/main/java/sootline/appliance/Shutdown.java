package sootline.appliance;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Tells the main loop of SIGTERM or Ctrl-C, and holds the JVM until the loop has closed this. */
public final class Shutdown implements AutoCloseable {
  private final CountDownLatch asked = new CountDownLatch(1);
  private final CountDownLatch done = new CountDownLatch(1);

  public Shutdown() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::hold, "shutdown"));
  }

  private void hold() {
    asked.countDown();
    await(done, TimeUnit.SECONDS.toNanos(15));
  }

  /** Waits, and says whether the process has been asked to end. */
  public boolean askedWithin(long nanos) {
    return await(asked, nanos);
  }

  private static boolean await(CountDownLatch latch, long nanos) {
    try {
      return latch.await(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  @Override
  public void close() {
    done.countDown();
  }
}
