package sootline.setup;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.acquisition.WallClock;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.hal.Clock;
import sootline.input.BadInput;
import sootline.provisioning.Configuration;
import sootline.provisioning.Edit;
import sootline.provisioning.Host;
import sootline.provisioning.Proposal;
import sootline.provisioning.UnitSettings;
import sootline.session.Unit;
import sootline.store.Store;

/**
 * Changes a running unit's settings. What could cut off the page reaches the disk only once it is
 * confirmed, so a power cut undoes it as surely as the passing of time does.
 */
public final class SettingsDesk implements Unit.Attendant {
  private static final int CONFIRM_S = 180;

  private final Optional<Host> host;
  private final Adjustable appliance;
  private final Unit unit;
  private final SettingsLog log;
  private final Trials trials;
  private final Clock clock;
  private final WallClock wall;
  private volatile @Nullable UnitSettings settings;
  private @Nullable Unconfirmed unconfirmed;

  /** Edits that are in force but not stored, and the settings to go back to. */
  private record Unconfirmed(List<Edit> edits, UnitSettings former, long untilNanos) {}

  public SettingsDesk(
      Origin origin,
      Adjustable appliance,
      Unit unit,
      Store store,
      Trials trials,
      Clock clock,
      WallClock wall) {
    this.host = origin.host();
    this.appliance = appliance;
    this.unit = unit;
    this.log = new SettingsLog(store);
    this.trials = trials;
    this.clock = clock;
    this.wall = wall;
    settings = origin.settings().orElse(null);
    unit.catalogue().add("configure", this::configure);
    unit.catalogue().add("keep-settings", this::keep);
    unit.catalogue().add("undo-settings", this::undo);
    origin
        .settings()
        .ifPresent(
            present -> {
              asFarAsPossible(() -> present.store(List.of()));
              asFarAsPossible(() -> host.ifPresent(system -> system.askFor(present)));
              tidy(present);
            });
  }

  Optional<UnitSettings> inForce() {
    return Optional.ofNullable(settings);
  }

  UnitSettings required() {
    return inForce()
        .orElseThrow(
            () ->
                new NotNow(
                    "the demo's settings are fixed; to try changing some, start a unit with 'sootline run'"));
  }

  private void configure(Request request) {
    Object sent = request.arguments().value("settings").orElse("");
    request.arguments().rejectUnknown();
    if (!(sent instanceof Map<?, ?> changes)) {
      throw request
          .arguments()
          .error(
              "settings",
              "must be an object; nest the keys to change as in the configuration file");
    }
    UnitSettings present = required();
    unit.requireStorage();
    if (unconfirmed != null) {
      throw new NotNow("the last change has yet to be confirmed; keep it or undo it first");
    }
    log.compareOnce(present);
    try {
      Proposal proposal = Proposal.of(present, changes, wall.now());
      Touched touched = new Touched(present.editsTo(proposal.settings()));
      if (!touched.edits().isEmpty()) {
        change(present, proposal.settings(), touched, request);
      }
      touched.edits().stream().map(Edit::key).forEach(request.answer().putArray("changed")::add);
      proposal.notes().forEach(request.answer().putArray("warnings")::add);
    } finally {
      if (unconfirmed == null) {
        tidy(required());
      }
    }
  }

  private void change(UnitSettings present, UnitSettings next, Touched touched, Request request) {
    if (touched.bearsOnATest()) {
      unit.requireIdle();
    }
    List<Edit> risky = touched.risky(host.isPresent());
    List<Edit> safe = touched.edits().stream().filter(edit -> !risky.contains(edit)).toList();
    Configuration configuration = next.configuration(clock);
    appliance.check(configuration, touched);
    Runnable storing = present.prepareToStore(safe);

    try {
      putInForce(next, touched, () -> appliance.adjust(configuration, touched));
      storing.run();
    } catch (RuntimeException e) {
      putBack(present, touched);
      settings = present;
      throw e;
    }
    String words = "Settings were changed";
    if (!risky.isEmpty()) {
      unconfirmed =
          new Unconfirmed(
              risky, present.with(safe), clock.nanos() + TimeUnit.SECONDS.toNanos(CONFIRM_S));
      request.answer().put("undo_in_s", CONFIRM_S);
      words += ", and await confirmation";
    }
    log.record("settings-changed", words, touched.edits(), next, request.who());
  }

  private void putBack(UnitSettings former, Touched touched) {
    asFarAsPossible(
        () ->
            putInForce(
                former, touched, () -> appliance.putBack(former.configuration(clock), touched)));
  }

  private void putInForce(UnitSettings next, Touched touched, Runnable adjusting) {
    trials.without(adjusting);
    settings = next;
    if (touched.host()) {
      host.ifPresent(system -> system.askFor(next));
    }
  }

  private void keep(Request request) {
    Unconfirmed change = awaited(request);
    unit.requireStorage();
    if (!appliance.settled()) {
      throw new NotNow(
          "the change is not in force yet; confirm it in a moment, where the page is then");
    }
    required().store(change.edits);
    unconfirmed = null;
    log.record(
        "settings-kept",
        "Changed settings were confirmed",
        change.edits,
        required(),
        request.who());
    tidy(required());
  }

  private void undo(Request request) {
    goBack(awaited(request), "Changed settings were undone", request.who());
  }

  private Unconfirmed awaited(Request request) {
    request.arguments().rejectUnknown();
    if (unconfirmed == null) {
      throw new NotNow("no change awaits confirmation; it may have been undone already");
    }
    return unconfirmed;
  }

  /** Undoes the change that awaits confirmation, if there is one. */
  public void undoBecause(String cause) {
    if (unconfirmed != null) {
      goBack(unconfirmed, "Changed settings were undone (" + cause + ")", "unit");
    }
  }

  private void goBack(Unconfirmed change, String words, String by) {
    unconfirmed = null;
    Touched touched = new Touched(required().editsTo(change.former));
    putBack(change.former, touched);
    log.record("settings-undone", words, touched.edits(), change.former, by);
    tidy(change.former);
  }

  @Override
  public void step(long now) {
    inForce().ifPresent(log::compareOnce);
    if (unconfirmed != null && now >= unconfirmed.untilNanos) {
      undoBecause("nobody confirmed them");
    }
  }

  @Override
  public void describe(ObjectNode status, long now) {
    status.put(
        "settings_undo_in_s",
        unconfirmed == null
            ? null
            : Long.valueOf(
                Math.max(0, TimeUnit.NANOSECONDS.toSeconds(unconfirmed.untilNanos - now))));
  }

  private static void tidy(UnitSettings present) {
    asFarAsPossible(present::removeUnusedFiles);
  }

  /** For work whose failure must not stop the unit, or hide another failure. */
  private static void asFarAsPossible(Runnable work) {
    try {
      work.run();
    } catch (BadInput e) {
      Logger.warn("{}", e.getMessage());
    }
  }
}
