package sootline.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import sootline.acquisition.Acquisition;
import sootline.acquisition.WallClock;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.monitor.LinkState;
import sootline.procedure.Procedure;
import sootline.provisioning.MonitorSettings;
import sootline.store.Store;

/**
 * What a unit is built from.
 *
 * @param obstacle something outside it that keeps tests from starting
 */
public record Parts(
    String device,
    Supplier<MonitorSettings> inForce,
    Acquisition acquisition,
    Outputs outputs,
    Store store,
    Supplier<LinkState> link,
    Supplier<Optional<String>> obstacle,
    Clock clock,
    WallClock wall,
    List<Procedure> procedures) {
  /** They may be others at the next call. */
  MonitorSettings settings() {
    return inForce.get();
  }
}
