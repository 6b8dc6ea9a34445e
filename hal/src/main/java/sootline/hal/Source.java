package sootline.hal;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** One instrument. Making it touches no hardware; starting it does. */
public interface Source extends AutoCloseable {
  SourceInfo info();

  default Setup setup() {
    return Setup.NONE;
  }

  /**
   * Starts reading, and goes on through unplugs and errors until closed.
   *
   * @throws sootline.input.BadInput if another process holds the device
   */
  void start(Sink sink);

  /** The same, but a device that is held is only a fault, and is tried again. */
  default void startEvenIfHeld(Sink sink) {
    start(sink);
  }

  /** The present state. Never blocks. */
  Health health();

  /** Why the last of {@link Health#dropped()} was thrown away, with the cure. */
  default Optional<String> lastDrop() {
    return Optional.empty();
  }

  /** Whether its thread has stopped making progress. A silent instrument is not stuck. */
  default boolean stuck() {
    return false;
  }

  /** Whether {@link #zeroItself()} does anything. */
  default boolean canZeroItself() {
    return false;
  }

  /**
   * Asks the meter to fill its cell with clean air and zero itself, and returns at once. Its health
   * shows {@link Health#ZEROING} from this call until it is done; it gives no reading meanwhile. A
   * caller that stops waiting completes the outcome itself, which withdraws an unsent request.
   */
  default CompletableFuture<OwnZero> zeroItself() {
    return CompletableFuture.completedFuture(
        new OwnZero.Failed("it takes no such request now; use zero and span"));
  }

  @Override
  void close();

  /** Whether it withholds its readings until it is warm. */
  default boolean reportsWarmUp() {
    return false;
  }

  /** What the engine on its bus has said of itself since it was last silent. */
  default EngineData engine() {
    return EngineData.NONE;
  }
}
