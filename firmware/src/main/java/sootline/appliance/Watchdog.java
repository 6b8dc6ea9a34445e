package sootline.appliance;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import sootline.hal.Source;
import sootline.store.Store;

/** Says when systemd's watchdog may be fed: only after sampling and storage have both moved. */
final class Watchdog {
  private final LongSupplier storageRounds;
  private final BooleanSupplier sourceStuck;
  private long lastRounds;

  Watchdog(Store store, Supplier<List<Source>> sources) {
    this.storageRounds = store::rounds;
    this.sourceStuck = () -> sources.get().stream().anyMatch(Source::stuck);
  }

  /** The control loop itself asks, so a loop that is stuck feeds nothing either. */
  boolean mayFeed() {
    long rounds = storageRounds.getAsLong();
    boolean moved = rounds != lastRounds;
    lastRounds = rounds;
    return moved && !sourceStuck.getAsBoolean();
  }
}
