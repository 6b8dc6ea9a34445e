package sootline.server.data;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.tinylog.Logger;
import sootline.input.BadInput;

/** A thread that does one job again and again, and outlasts its failures. */
public final class Chore implements AutoCloseable {
  private static final long FAILURE_REST_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Duration rest;
  private final BooleanSupplier job;
  private final Semaphore nudges = new Semaphore(0);
  private final Thread thread;
  private volatile boolean closing;

  /** The job says whether it has more to do at once. Otherwise it runs again after a rest. */
  public Chore(String name, Duration rest, BooleanSupplier job) {
    this.rest = rest;
    this.job = job;
    thread = new Thread(this::work, name);
    thread.setDaemon(true);
  }

  public Chore start() {
    thread.start();
    return this;
  }

  /** Ends the present rest. */
  public void nudge() {
    if (nudges.availablePermits() == 0) {
      nudges.release();
    }
  }

  private void work() {
    try {
      while (!closing) {
        try {
          if (!job.getAsBoolean() && nudges.tryAcquire(rest.toNanos(), TimeUnit.NANOSECONDS)) {
            nudges.drainPermits();
          }
        } catch (RuntimeException e) {
          log(e);
          TimeUnit.NANOSECONDS.sleep(closing ? 0 : FAILURE_REST_NANOS);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void log(RuntimeException failure) {
    if (closing) {
      Logger.debug(failure, "The {} was stopped in its work", thread.getName());
    } else if (failure instanceof BadInput) {
      Logger.error("{}", failure.getMessage());
    } else {
      Logger.error(failure, "The {} failed by a fault of ours; please report it", thread.getName());
    }
  }

  @Override
  public void close() {
    closing = true;
    nudges.release();
    try {
      thread.join(3000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
