package sootline.hal;

import java.util.concurrent.locks.LockSupport;

/** Monotonic time. It never steps, and says nothing about the time of day. */
@FunctionalInterface
public interface Clock {
  Clock SYSTEM = System::nanoTime;

  long nanos();

  /** Lets time pass, or less of it if the thread is interrupted. A stepped clock may jump. */
  default void sleep(long nanos) {
    long end = System.nanoTime() + nanos;
    for (long left = nanos;
        left > 0 && !Thread.currentThread().isInterrupted();
        left = end - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
