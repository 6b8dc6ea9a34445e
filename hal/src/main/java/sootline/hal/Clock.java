package sootline.hal;

/** Monotonic time. It never steps, and says nothing about the time of day. */
@FunctionalInterface
public interface Clock {
  Clock SYSTEM = System::nanoTime;

  long nanos();
}
