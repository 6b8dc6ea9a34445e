package sootline.monitor;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import sootline.acquisition.WallClock;
import sootline.json.Json;
import sootline.stack.PeriodGrid;
import sootline.stack.Redating;
import sootline.stack.SiteClock;
import sootline.stack.SlotGatherer;
import sootline.stack.Slots;
import sootline.stack.StackSite;
import sootline.store.Store;
import sootline.store.StoredPeriods;
import sootline.store.record.ClockSource;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/**
 * Records a stack's periods. A restart or a step of the clock ends a record early, and a report
 * joins the parts. What an unset clock has dated is recorded again once the true time is known.
 */
final class PeriodRecorder {
  /** Holds the running period, so that a power cut takes at most a minute of it. */
  private static final String SAVED = "stack-period";

  private static final long STEP_MS = 2000;

  /** A time service may say that the clock is set a little before it sets it. */
  private static final int TRUSTED_AFTER_S = 60;

  /** Three days of periods wait in memory for the true time. */
  private static final int MOST_UNSET = 720;

  /** While the disk refuses, later periods are lost, and so count as downtime. */
  private static final int MOST_WAITING = 3000;

  private final SiteClock clock;
  private final Store store;
  private final WallClock wall;
  private final Consumer<Slots> recorded;
  private final SlotGatherer gatherer;
  private final Deque<Unset> unset = new ArrayDeque<>();
  private Stretch stretch = new Stretch(0);
  private boolean clockUnset;
  private long runningS = Long.MIN_VALUE;
  private int setForS;

  /** Time between two steps of the clock. */
  private static final class Stretch {
    private final long steppedMs;
    private String mark = "";
    private long lastMs = Long.MIN_VALUE;

    /** Takes the sum of all steps so far. */
    Stretch(long steppedMs) {
      this.steppedMs = steppedMs;
    }
  }

  private record Unset(Stretch stretch, Slots slots) {}

  PeriodRecorder(StackSite site, Store store, WallClock wall, Consumer<Slots> recorded) {
    this.clock = site.clock();
    this.store = store;
    this.wall = wall;
    this.recorded = recorded;
    gatherer = new SlotGatherer(clock, site.pathRatio(), this::close);
  }

  /** Takes the second that starts at a time. */
  void second(long startMs, double opacityPct, Slots.Quality quality, Slots.Operating operating) {
    long stepMs = stretch.lastMs == Long.MIN_VALUE ? 0 : startMs - stretch.lastMs - 1000;
    if (Math.abs(stepMs) > STEP_MS) {
      flush();
      stretch = new Stretch(stretch.steppedMs + stepMs);
    }
    stretch.lastMs = startMs;
    boolean set = wall.source() != ClockSource.NONE;
    setForS = set ? Math.min(TRUSTED_AFTER_S, setForS + 1) : 0;
    if (set) {
      redate();
    }
    long timeS = Math.floorDiv(startMs, 1000);
    gatherer.add(timeS, opacityPct, quality, operating);
    Slots running = gatherer.running().orElseThrow();
    if (running.startS() != runningS) {
      runningS = running.startS();
      clockUnset = !set;
    } else if (timeS % 60 == 0 && store.state().writable()) {
      ObjectNode data = data(running);
      store.submit(to -> to.save(SAVED, data));
    }
    if (setForS == TRUSTED_AFTER_S) {
      unset.clear();
      clockUnset = false;
    }
  }

  Optional<Slots> running() {
    return gatherer.running();
  }

  void flush() {
    gatherer.flush();
    runningS = Long.MIN_VALUE;
  }

  private void close(Slots slots) {
    if (clockUnset) {
      slots.markClockUnset();
      unset.add(new Unset(stretch, slots));
      if (unset.size() > MOST_UNSET) {
        unset.remove();
      }
    }
    if (store.backlog() < MOST_WAITING) {
      submit(data(slots));
    }
    recorded.accept(slots);
  }

  private void submit(ObjectNode data) {
    store.submit(
        to -> {
          StoredPeriods.append(to, data);
          to.forget(SAVED);
        });
  }

  private ObjectNode data(Slots slots) {
    if (clockUnset && stretch.mark.isEmpty()) {
      stretch.mark = Long.toHexString(ThreadLocalRandom.current().nextLong());
    }
    return clockUnset ? slots.toJson().put(Redating.MARK, stretch.mark) : slots.toJson();
  }

  private void redate() {
    while (!unset.isEmpty() && !unset.getFirst().stretch.equals(stretch)) {
      Stretch wrong = unset.getFirst().stretch;
      List<Slots> periods = new ArrayList<>();
      while (!unset.isEmpty() && unset.getFirst().stretch.equals(wrong)) {
        periods.add(unset.remove().slots);
      }
      // Its last slot comes to lie where its last second truly was, so no gap opens after it.
      long slotMs = Slots.SLOT_S * 1000L;
      long trueMs = wrong.lastMs + stretch.steppedMs - wrong.steppedMs;
      long shift = Math.floorDiv(trueMs, slotMs) - Math.floorDiv(wrong.lastMs, slotMs);
      if (shift != 0) {
        move(periods, wrong.mark, shift);
      }
    }
  }

  private void move(List<Slots> periods, String mark, long shift) {
    List<Slots> moved = new ArrayList<>();
    long fromS = periods.get(0).startS();
    PeriodGrid grid = new PeriodGrid(clock.periodStart(fromS + shift * Slots.SLOT_S), moved::add);
    periods.forEach(slots -> grid.add(slots.movedBy(shift)));
    grid.closeUntil(
        periods.get(periods.size() - 1).timeS(0) + shift * Slots.SLOT_S + 2 * Slots.PERIOD_S);
    moved.removeIf(slots -> slots.known() == 0);
    ObjectNode entry = Json.object().put("kind", Redating.KIND).put("time", Stamp.text(wall.now()));
    entry.setAll(new Redating(mark, fromS, shift * Slots.SLOT_S).toJson());
    store.submit(
        to -> {
          to.append(RecordType.LOGBOOK, entry);
          for (Slots slots : moved) {
            StoredPeriods.append(to, slots.toJson());
          }
        });
    moved.forEach(recorded);
  }

  /** Records the period that a power cut left unfinished. */
  void restore() {
    store
        .history()
        .setting(SAVED)
        .ifPresent(
            data -> {
              submit(data);
              recorded.accept(Slots.of(data));
            });
  }
}
