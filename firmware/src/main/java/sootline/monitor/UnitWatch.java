package sootline.monitor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import sootline.acquisition.Acquisition;
import sootline.calibration.Meter;
import sootline.provisioning.MonitorSettings;
import sootline.provisioning.MonitorSettings.Watch;
import sootline.store.Outbox;
import sootline.store.StoreState;

/** The alarms about the unit itself: its sources, calibration, disk and uplink. */
public final class UnitWatch {
  /** By now every alarm has been judged, even those that wait for a source's delay. */
  private static final int ALL_JUDGED_S = 90;

  private final Alarms alarms;
  private final List<SourceWatch> sources;
  private final Map<Meter, Threshold> drifts = new LinkedHashMap<>();
  private final Threshold overdue;
  private final Threshold diskLow;
  private final Threshold uplinkDown;
  private final Threshold receiptsStopped;
  private long delivered;
  private long seconds;

  public UnitWatch(
      Supplier<MonitorSettings> settings,
      Acquisition acquisition,
      List<Meter> meters,
      Alarms alarms) {
    this.alarms = alarms;
    sources =
        acquisition.sources().stream()
            .map(
                source ->
                    new SourceWatch(
                        acquisition, source, Threshold.above(settings, Watch.METER_FAULT)))
            .toList();
    meters.forEach(meter -> drifts.put(meter, Threshold.above(settings, Watch.DRIFT)));
    overdue = Threshold.above(settings, Watch.CHECK_OVERDUE);
    diskLow = Threshold.below(settings, Watch.DISK_LOW);
    uplinkDown = Threshold.above(settings, Watch.UPLINK_DOWN);
    receiptsStopped = Threshold.above(settings, Watch.RECEIPTS_STOPPED);
  }

  /** Judges each alarm. Call it once a second. */
  public void second(
      long now, double hoursSinceCheck, StoreState store, Outbox outbox, LinkState link) {
    alarms.catchUp();
    sources.forEach(source -> source.second(now, alarms));
    drifts.forEach(
        (meter, threshold) ->
            alarms.judge(
                new Alarms.Key("drift", meter.name()),
                threshold,
                meter.driftPct(),
                () ->
                    String.format(
                        "The last check found %s %.2f points off; check again in clean air, and clean the optics if it stays so",
                        meter.name(), meter.driftPct())));
    alarms.judge(
        key("check-overdue"),
        overdue,
        drifts.isEmpty() ? 0 : hoursSinceCheck,
        () ->
            hoursSinceCheck < 2
                ? String.format(
                    "No zero check has passed for %.0f min; make one", hoursSinceCheck * 60)
                : String.format(
                    "No zero check has passed for %.0f hours; make one", hoursSinceCheck));
    alarms.judge(
        key("disk-low"),
        diskLow,
        store.freeBytes() / 1048576.0,
        () -> "The disk has " + (store.freeBytes() >> 20) + " MB free; make room on it");
    alarms.set(
        key("storage-fault"),
        !store.writable() || store.roomBytes() <= 0,
        true,
        () ->
            store.error() != null
                ? store.error()
                : "The disk or the quota is full; make room, raise the quota, or restore the uplink");
    alarms.judge(
        key("uplink-down"),
        uplinkDown,
        link.configured() && !link.connected() ? 1 : 0,
        () -> "Records are queueing: " + link.error());
    alarms.judge(
        key("receipts-stopped"),
        receiptsStopped,
        link.receipts() && outbox.queued() > 0 && outbox.deliveredPosition() == delivered ? 1 : 0,
        () ->
            "Receipts have stopped: "
                + Objects.requireNonNullElse(link.error(), "check the server"));
    delivered = outbox.deliveredPosition();
    alarms.set(
        key("certificate"),
        !link.warnings().isEmpty(),
        false,
        () -> String.join(". ", link.warnings()));
    if (++seconds == ALL_JUDGED_S) {
      alarms.clearUnjudged();
    }
  }

  private static Alarms.Key key(String name) {
    return new Alarms.Key(name, "");
  }
}
