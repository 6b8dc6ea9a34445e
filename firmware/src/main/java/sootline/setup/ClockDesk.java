package sootline.setup;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.tinylog.Logger;
import sootline.acquisition.HandClock;
import sootline.command.Catalogue;
import sootline.command.NotNow;
import sootline.command.Request;
import sootline.hal.Clock;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.monitor.Alarms;
import sootline.provisioning.Host;
import sootline.session.Unit;
import sootline.store.Store;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/** Sets the clock by hand, on a unit that no time server reaches. */
public record ClockDesk(HandClock wall, Clock clock, Optional<Host> host, Unit unit, Store store) {
  private static final Instant EARLIEST = Instant.parse("2026-01-01T00:00:00Z");
  private static final Instant LATEST = Instant.parse("2100-01-01T00:00:00Z");

  /** A clock that is set back further would make old checks young again. */
  private static final Duration HARMLESS_STEP_BACK = Duration.ofMinutes(10);

  public void addCommands(Catalogue catalogue) {
    catalogue.add("set-clock", this::set);
  }

  private void set(Request request) {
    long nanos = clock.nanos();
    Instant time = time(request.arguments());
    request.arguments().rejectUnknown();
    if (wall.synchronised()) {
      throw new NotNow(
          "a time server keeps the unit's clock; if that is wrong, correct the server");
    }
    unit.requireStorage();
    unit.requireIdle();
    Instant before = wall.now();
    wall.set(time, nanos);
    if (time.isBefore(before.minus(HARMLESS_STEP_BACK))) {
      unit.forgetDatedChecks();
    }
    String message =
        "The clock was set by hand, from %s to %s".formatted(Stamp.text(before), Stamp.text(time));
    ObjectNode event =
        Alarms.event("clock-set", "", message, request.who())
            .put("from", Stamp.text(before))
            .put("to", Stamp.text(time));
    store.submit(to -> to.append(RecordType.ALARM, event));
    Logger.info("{}, by {}", message, request.who());
    try {
      host.ifPresent(system -> system.askFor(time, nanos));
    } catch (BadInput e) {
      Logger.warn("The system's own clock stays as it was: {}", e.getMessage());
    }
  }

  private static Instant time(Table arguments) {
    Instant time =
        arguments.requireTime("time", "give it with its offset, such as \"2027-03-31T12:00:00Z\"");
    if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
      throw arguments.error(
          "time", "is " + time + ", which cannot be now; check the date of the phone or computer");
    }
    return time;
  }
}
