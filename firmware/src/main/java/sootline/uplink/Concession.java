package sootline.uplink;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Something that the unit does without because the broker refused it. In time it tries again. */
final class Concession {
  static final Duration LASTS = Duration.ofMinutes(15);

  private final LongSupplier nanos;
  private @Nullable String why;
  private long sinceNanos;

  Concession(LongSupplier nanos) {
    this.nanos = nanos;
  }

  void make(String causeAndCure) {
    why = causeAndCure;
    sinceNanos = nanos.getAsLong();
  }

  void end() {
    why = null;
  }

  boolean holds() {
    return why().isPresent();
  }

  Optional<String> why() {
    return Optional.ofNullable(why)
        .filter(made -> nanos.getAsLong() - sinceNanos < LASTS.toNanos());
  }
}
