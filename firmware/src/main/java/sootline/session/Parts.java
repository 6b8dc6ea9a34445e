package sootline.session;

import java.util.List;
import java.util.function.Supplier;
import sootline.acquisition.Acquisition;
import sootline.acquisition.WallClock;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.monitor.LinkState;
import sootline.procedure.Procedure;
import sootline.provisioning.MonitorSettings;
import sootline.store.Store;

/** What a unit is built from. */
public record Parts(
    String device,
    MonitorSettings settings,
    Acquisition acquisition,
    Outputs outputs,
    Store store,
    Supplier<LinkState> link,
    Clock clock,
    WallClock wall,
    List<Procedure> procedures) {}
