package sootline.hal.source;

import java.io.IOException;
import sootline.hal.SourceInfo;

/** One configured instrument and its protocol. Threads and retries are not its concern. */
public interface Device {
  SourceInfo info();

  /** Where it is attached, for messages: a port, an address or a bus. */
  String place();

  /** Opens the hardware. The message of a failure names the cause and the cure. */
  Connection open(Feed feed) throws IOException;

  /** Whether opening can fail with {@link DeviceHeld}, so that a start must wait for it. */
  default boolean exclusive() {
    return false;
  }

  /** What to do when nothing comes from it. */
  default String silenceCure() {
    return "check the instrument's power, cable and settings, or raise stale_after_s if it is slow";
  }

  default boolean reportsWarmUp() {
    return false;
  }

  default boolean canZeroItself() {
    return false;
  }

  /** An open device, used by one thread. */
  interface Connection extends AutoCloseable {
    /** Does the next piece of work, such as one poll. It waits, but for about a second at most. */
    void step() throws IOException;

    @Override
    void close();

    static Connection of(Step step, Runnable close) {
      return new Connection() {
        @Override
        public void step() throws IOException {
          step.run();
        }

        @Override
        public void close() {
          close.run();
        }
      };
    }
  }

  /** The work of {@link Connection#step()}. */
  @FunctionalInterface
  interface Step {
    void run() throws IOException;
  }
}
