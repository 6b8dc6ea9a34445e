package sootline.monitor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import sootline.acquisition.WallClock;
import sootline.calibration.Meter;
import sootline.input.Table;
import sootline.json.Json;
import sootline.smoke.Decimals;
import sootline.stack.JudgedPeriod;
import sootline.stack.OperatingSignal;
import sootline.stack.Outlook;
import sootline.stack.Slots;
import sootline.stack.StackSite;
import sootline.store.Store;
import sootline.store.record.Stamp;

/** Watches one meter's periods against the site's limit, and warns before an excess. */
public final class PermitWatch {
  private final StackSite site;
  private final Wiring wiring;
  private final Store store;
  private final WallClock wall;
  private final Alarms alarms;
  private final Consumer<Slots> recorded;
  private final PeriodRecorder recorder;
  private final NavigableMap<Long, Slots> recent = new TreeMap<>();
  private Slots.Operating operating = Slots.Operating.UNKNOWN;
  private long nowS;
  private Outlook outlook;

  /**
   * What is watched.
   *
   * @param signalPlace the place in a frame of the signal's channel
   * @param relay whether the stack's alarms drive the relay
   */
  public record Wiring(
      Meter meter, Optional<OperatingSignal> signal, int signalPlace, boolean relay) {}

  /** {@code recorded} takes each period as it is stored. */
  public PermitWatch(
      StackSite site,
      Wiring wiring,
      Store store,
      WallClock wall,
      Alarms alarms,
      Consumer<Slots> recorded) {
    this.site = site;
    this.wiring = wiring;
    this.store = store;
    this.wall = wall;
    this.alarms = alarms;
    this.recorded = recorded;
    recorder = new PeriodRecorder(site, store, wall, this::closed);
    nowS = wall.now().getEpochSecond();
    outlook = Outlook.of(recent, nowS, site.limit(), site.clock());
  }

  Meter meter() {
    return wiring.meter;
  }

  /** Takes a second as telemetry has it, so that a report from either is the same. */
  void second(long startMs, double[] means, StackWatch.Worth worth) {
    operating =
        wiring
            .signal
            .map(signal -> signal.read(means[wiring.signalPlace]))
            .orElse(Slots.Operating.UNKNOWN);
    Slots.Quality quality =
        switch (worth) {
          case OK -> Slots.Quality.OK;
          case FLAGGED -> Slots.Quality.FLAGGED;
          case CHECK -> Slots.Quality.CHECK;
          case NONE -> Slots.Quality.NONE;
        };
    recorder.second(startMs, means[wiring.meter.channel()], quality, operating);
    long timeS = Math.floorDiv(startMs, 1000);
    boolean newSlot = Math.floorDiv(timeS, Slots.SLOT_S) != Math.floorDiv(nowS, Slots.SLOT_S);
    nowS = timeS;
    if (newSlot) {
      recorder.running().ifPresent(this::remember);
      look();
    }
  }

  private void closed(Slots slots) {
    remember(slots);
    recorded.accept(slots);
  }

  private void remember(Slots slots) {
    recent.computeIfAbsent(slots.startS(), Slots::new).absorb(slots);
  }

  private void look() {
    recent.keySet().removeIf(startS -> Math.abs(nowS - startS) > Outlook.MEMORY_S);
    outlook = Outlook.of(recent, nowS, site.limit(), site.clock());
    alarm("excess-ahead", outlook.excessAhead(), this::warning);
    Optional<JudgedPeriod> last = outlook.last();
    // A period that could not be judged clears nothing.
    if (last.filter(period -> period.standing() != JudgedPeriod.Standing.DOWNTIME).isPresent()) {
      alarm(
          "excess",
          last.get().standing() == JudgedPeriod.Standing.EXCESS,
          () ->
              "The period from %s was an excess, at %s %%; give its cause under Stack"
                  .formatted(
                      site.clock().at(last.get().startS()).toLocalTime(),
                      Decimals.text(last.get().sizePct(), 1)));
    } else {
      alarms.keep(key("excess"));
    }
  }

  private String warning() {
    String limit = Decimals.text(site.limit().pct(), 2);
    return site.limit().minutesPerHour().isPresent()
        ? "The hour's minutes at %s %% or more are running out; cut the smoke now".formatted(limit)
        : "This period is heading for %s %%, where the limit is %s %%; cut the smoke before %s"
            .formatted(
                Decimals.text(outlook.headingPct(), 0),
                limit,
                site.clock().at(outlook.startS() + Slots.PERIOD_S).toLocalTime());
  }

  /** Raises or clears an alarm about this stack. */
  public void alarm(String name, boolean on, Supplier<String> message) {
    alarms.set(key(name), on, wiring.relay, message);
  }

  private Alarms.Key key(String name) {
    return new Alarms.Key(name, wiring.meter.name());
  }

  /** Takes up the last hour, whose allowance a restart must not renew. */
  public void restore() {
    nowS = wall.now().getEpochSecond();
    store
        .history()
        .periods()
        .eachPeriod(
            nowS - Outlook.MEMORY_S,
            nowS + 1,
            line -> remember(Slots.of(Json.parse("period", line).path("data"))));
    recorder.restore();
    outlook = Outlook.of(recent, nowS, site.limit(), site.clock());
  }

  void flush() {
    recorder.flush();
  }

  /** Adds the running period, the last one and the allowance to a status. */
  public void describe(ObjectNode status) {
    status.put(
        "operating",
        operating == Slots.Operating.UNKNOWN
            ? null
            : Boolean.valueOf(operating == Slots.Operating.RUNNING));
    ObjectNode period =
        status
            .putObject("period")
            .put("start", Stamp.text(Instant.ofEpochSecond(outlook.startS())))
            .put("left_s", outlook.startS() + Slots.PERIOD_S - nowS - 1)
            .put("excess_ahead", outlook.excessAhead());
    period.set("mean", Json.number(outlook.meanPct(), 2));
    period.set("heading", Json.number(outlook.headingPct(), 2));
    period.set("room", Json.number(outlook.roomPct(), 1));
    status.set("last_period", outlook.last().map(PermitWatch::toJson).orElse(null));
    boolean any =
        site.limit().allowancePct().isPresent() || site.limit().minutesPerHour().isPresent();
    ObjectNode allowance = Json.object().put("spent", outlook.allowanceSpent());
    allowance.set("used_min", Json.number(outlook.smokyS() / 60, 2));
    status.set("allowance", any ? allowance : null);
  }

  private static ObjectNode toJson(JudgedPeriod period) {
    return Json.object()
        .put("start", Stamp.text(Instant.ofEpochSecond(period.startS())))
        .put("standing", Table.word(period.standing()))
        .put("points", period.points())
        .set("mean", Json.number(period.meanPct(), 2));
  }
}
