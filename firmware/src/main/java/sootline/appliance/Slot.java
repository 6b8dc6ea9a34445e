package sootline.appliance;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A server or client that is started anew when its settings change.
 *
 * @param <S> its settings
 * @param <T> what runs
 */
final class Slot<S, T> implements AutoCloseable {
  private final Function<S, T> start;
  private final Consumer<T> stop;
  private volatile Optional<S> settings = Optional.empty();
  private volatile Optional<T> running = Optional.empty();

  Slot(Function<S, T> start, Consumer<T> stop) {
    this.start = start;
    this.stop = stop;
  }

  Optional<T> running() {
    return running;
  }

  Optional<S> settings() {
    return settings;
  }

  /** Runs with these settings, or not at all without any. A failure leaves nothing running. */
  void hold(Optional<S> wanted) {
    if (!wanted.equals(settings)) {
      close();
      running = wanted.map(start);
      settings = wanted;
    }
  }

  @Override
  public void close() {
    running.ifPresent(stop);
    running = Optional.empty();
    settings = Optional.empty();
  }
}
