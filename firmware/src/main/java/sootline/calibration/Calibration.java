package sootline.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.acquisition.Acquisition;
import sootline.acquisition.Frame;
import sootline.acquisition.WallClock;
import sootline.command.NotNow;
import sootline.hal.Source;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.meter.MeterRules;
import sootline.procedure.meter.Subject;
import sootline.smoke.Channels;
import sootline.store.Store;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/** Runs one check at a time. Each check commits together with the state that it leaves. */
public final class Calibration {
  private static final String SAVED = "calibration";

  private Acquisition acquisition;
  private final Store store;
  private final WallClock wall;
  private final DoubleSupplier driftLimitPct;
  private final List<Meter> meters = new ArrayList<>();
  private final List<Check> finished = new ArrayList<>();
  private final OwedChecks owed = new OwedChecks();
  private FilterSet filters = FilterSet.EMPTY;
  private @Nullable RunningCheck running;
  private @Nullable JsonNode last;
  private long count;

  public Calibration(
      Acquisition acquisition, Store store, WallClock wall, DoubleSupplier driftLimitPct) {
    this.acquisition = acquisition;
    this.store = store;
    this.wall = wall;
    this.driftLimitPct = driftLimitPct;
    seatMeters();
  }

  /** Goes on with other sources, between checks. */
  public void refit(Acquisition next) {
    JsonNode former = saved().path("meters");
    acquisition = next;
    seatMeters();
    owed.follow(former, meters, targets());
    save();
  }

  private void seatMeters() {
    List<Meter> former = List.copyOf(meters);
    meters.clear();
    for (int number = 1; number <= Channels.MOST_METERS; number++) {
      String name = Channels.opacity(number);
      int channel = acquisition.channels().indexOf(name);
      if (channel >= 0) {
        Source source = acquisition.sourceOf(channel);
        Meter meter =
            former.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(new Meter(number, source));
        meter.seat(meters.size() + 1, channel, source);
        meters.add(meter);
      }
    }
  }

  public void forgetDatedChecks() {
    meters.forEach(Meter::forgetChecks);
    save();
  }

  public List<Meter> meters() {
    return meters;
  }

  public FilterSet filters() {
    return filters;
  }

  /** Zero, span and each filter, in the order in which they are made. */
  public List<Target> targets() {
    return Stream.concat(
            Stream.of(Target.ZERO, Target.SPAN), filters.filters().stream().map(Target::of))
        .toList();
  }

  public List<Target> targets(Subject subject) {
    return targets().stream().filter(target -> target.subject() == subject).toList();
  }

  public void begin(Order order, long now) {
    requireIdle();
    running = new RunningCheck(order, now);
  }

  public void requireIdle() {
    if (running != null) {
      throw new NotNow(
          "a " + running.order().target().name() + " check is running; wait for it, or cancel it");
    }
  }

  public Optional<Order> running() {
    return Optional.ofNullable(running).map(RunningCheck::order);
  }

  /** Whether the meter on a channel is being checked, so that its readings are not smoke. */
  public boolean checkingChannel(int channel) {
    return running != null
        && running.order().meters().stream().anyMatch(m -> m.channel() == channel);
  }

  public void cancel(String reason, long now) {
    RunningCheck check = running;
    running = null;
    for (Meter meter : meters) {
      if (check != null && check.waitsFor(meter)) {
        record(
            check.order(),
            meter,
            check.brokenOff(meter, reason, driftLimitPct.getAsDouble()),
            check.startNanos(),
            now);
      }
    }
  }

  public void accept(Frame frame) {
    if (running != null) {
      running.accept(frame);
    }
  }

  /** Follows the warm-up and the running check, and returns the checks finished since last time. */
  public List<Check> step(long now) {
    for (Meter meter : meters) {
      var reading = acquisition.reading(meter.channel(), now);
      meter.observe(now, reading);
      RunningCheck check = running;
      if (check != null) {
        check
            .conclude(meter, reading, now, driftLimitPct.getAsDouble())
            .ifPresent(finding -> record(check.order(), meter, finding, check.startNanos(), now));
        running = check.finished() ? null : check;
      }
    }
    List<Check> news = List.copyOf(finished);
    finished.clear();
    return news;
  }

  /** The checks that have finished since the last step. */
  public List<Check> justFinished() {
    return List.copyOf(finished);
  }

  /** Records a zero that the meter made itself. Once that has worked, its raw zero is 0 again. */
  public void recordOwnZero(
      Meter meter, Stage stage, String by, Optional<String> problem, long startNanos, long now) {
    Finding done = new Finding(Finding.Outcome.PASSED, 0, Double.NaN, Double.NaN, null);
    Order order = new Order(Target.ZERO, stage, List.of(meter), by);
    record(order, meter, problem.map(Finding::unread).orElse(done), startNanos, now);
  }

  /**
   * Lets a meter's drift check serve as the checks before its next test. Zero and span adjust the
   * meter, and each filter's reading is then judged under that adjustment, as a new one would be.
   * Nothing is carried from a meter that has drifted or cooled, or past a zero that may be smoke.
   *
   * @param closing the checks after a test that gave a reading, in the order in which they did
   */
  public void carryOver(Meter meter, List<Check> closing, long now) {
    boolean sound =
        closing.stream()
            .allMatch(
                check ->
                    check.finding().passed()
                        && Math.abs(check.deviation()) <= MeterRules.USUAL_DRIFT_PCT
                        && meter.poweredS(now) >= (now - check.startNanos()) / 1e9);
    if (!sound || closing.isEmpty() || !closing.get(0).target().equals(Target.ZERO)) {
      return;
    }
    for (Check check : closing) {
      Order order = new Order(check.target(), Stage.BEFORE, List.of(meter), check.by());
      Finding finding =
          CheckRules.judge(
              order, check.finding().raw(), meter.correction(), driftLimitPct.getAsDouble());
      if (finding.doubtsZero()) {
        return;
      } else if (finding.passed()) {
        ObjectNode heading = heading().put("carried_from", check.id());
        save(take(order, meter, finding, check.startNanos(), check.endNanos(), heading));
      }
    }
  }

  private void record(Order order, Meter meter, Finding finding, long startNanos, long now) {
    Check check = take(order, meter, finding, startNanos, now, heading());
    meter.measured(check);
    finished.add(check);
    last = check.toJson();
    save(check);
  }

  private Check take(
      Order order,
      Meter meter,
      Finding finding,
      long startNanos,
      long endNanos,
      ObjectNode heading) {
    meter.adjust(order.target(), order.stage(), finding);
    Check check = new Check(order, meter, finding, startNanos, endNanos, heading);
    meter.keep(check, wall.now());
    return check;
  }

  private void save(Check check) {
    Finding finding = check.finding();
    ObjectNode state = saved();
    store.submit(
        to -> {
          check.recorded(to.append(RecordType.CHECK, check.toJson()));
          to.save(SAVED, state);
        });
    Logger.info(
        "Check of {}, {}: {}",
        check.meter().name(),
        check.target().name(),
        finding.reason() == null ? Table.word(finding.outcome()) : finding.reason());
  }

  public void setFilters(FilterSet next, String by) {
    requireIdle();
    filters = next;
    meters.forEach(meter -> meter.keepOnly(targets()));
    ObjectNode data = heading().put("kind", "filter-set").put("outcome", "passed").put("by", by);
    data.put("simulated", acquisition.simulated());
    data.set("filters", next.toJson());
    ObjectNode state = saved();
    store.submit(
        to -> {
          to.append(RecordType.CHECK, data);
          to.save(SAVED, state);
        });
  }

  private ObjectNode heading() {
    return Json.object().put("id", ++count).put("time", Stamp.text(wall.now()));
  }

  private ObjectNode saved() {
    ObjectNode state = Json.object().put("count", count);
    state.set("filters", filters.toJson());
    state.set("last", last);
    state.set("owed", owed.saved());
    ObjectNode saved = state.putObject("meters");
    meters.forEach(meter -> saved.set(meter.name(), meter.saved()));
    return state;
  }

  /** Takes up the stored corrections and filter set. */
  public void restore(long now) {
    Optional<ObjectNode> state = store.history().setting(SAVED);
    if (state.isPresent()) {
      count = state.get().path("count").asLong();
      last = state.get().get("last");
      filters = FilterSet.of(Json.table("the saved calibration", state.get()));
      JsonNode former = state.get().path("meters");
      meters.forEach(meter -> meter.restore(former.path(meter.name()), meters, wall.now(), now));
      owed.restore(state.get().path("owed"));
      owed.follow(former, meters, targets());
    }
  }

  /** Stores the state again, as a new database needs. */
  public void save() {
    ObjectNode state = saved();
    store.submit(to -> to.save(SAVED, state));
  }

  public @Nullable JsonNode runningStatus(long now) {
    return running == null ? null : running.status(now);
  }

  public @Nullable JsonNode lastCheck() {
    return last;
  }
}
