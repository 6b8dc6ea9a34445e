package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import sootline.calibration.Calibration;
import sootline.calibration.Check;
import sootline.calibration.Meter;
import sootline.command.Catalogue;
import sootline.command.Request;
import sootline.json.Json;
import sootline.monitor.Alarms;
import sootline.monitor.PermitWatch;
import sootline.provisioning.StackSettings;
import sootline.smoke.Opacity;
import sootline.stack.CauseEntry;
import sootline.stack.Slots;
import sootline.stack.StackSite;
import sootline.stack.qa.Assessment;
import sootline.store.History;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/** The unit as a stack's monitor: its logbook, its commands and its part of the status. */
final class StackDesk {
  private static final String SAVED_SITE = "stack-site";

  private final Parts parts;
  private final StackSetup setup;
  private final Readiness readiness;
  private final RoutineDesk routines;
  private final PermitWatch watch;
  private final ObjectNode fixed;

  StackDesk(
      StackSettings settings,
      Parts parts,
      Calibration calibration,
      Readiness readiness,
      TestDesk tests,
      AutoCheck auto,
      Alarms alarms) {
    this.parts = parts;
    this.readiness = readiness;
    setup = StackSetup.of(settings, parts, calibration.meters());
    routines = new RoutineDesk(setup, parts, calibration, readiness, tests, auto);
    watch =
        new PermitWatch(
            setup.site(), setup.wiring(), parts.store(), parts.wall(), alarms, routines::operated);
    fixed =
        Json.object()
            .put("meter", setup.meter().number())
            .put("time_zone", settings.zone().getId())
            .put("path_ratio", setup.site().pathRatio())
            .put("limit_pct", settings.limit().pct())
            .put("limit", StackSite.words(settings.limit()));
  }

  PermitWatch watch() {
    return watch;
  }

  void addCommands(Catalogue catalogue) {
    catalogue.add("cause", this::cause);
    routines.addCommands(catalogue);
  }

  private void cause(Request request) {
    CauseEntry entry = CauseEntry.of(request.arguments(), request.who());
    request.arguments().rejectUnknown();
    Instant now = parts.wall().now();
    if (entry.toS() > now.getEpochSecond() + Slots.PERIOD_S) {
      throw request
          .arguments()
          .error("end", "is still to come; give a cause once its time is over");
    }
    readiness.requireStorage();
    ObjectNode data = entry(CauseEntry.KIND, now).setAll(entry.toJson());
    parts.store().submit(to -> to.append(RecordType.LOGBOOK, data));
  }

  private static ObjectNode entry(String kind, Instant time) {
    return Json.object().put("kind", kind).put("time", Stamp.text(time));
  }

  /** Whether a technician has the beam, between the readings of a routine too. */
  boolean inRoutine() {
    return routines.running();
  }

  void step(List<Check> finished, long now) {
    routines.step(finished, now);
  }

  void second() {
    List<Assessment> failed = routines.failed();
    watch.alarm(
        "out-of-control",
        !failed.isEmpty(),
        () ->
            "%s. Readings are downtime until the %s passes; clean the optics, set zero and span, and repeat it"
                .formatted(failed.get(0).failures(), failed.get(0).kind().noun()));
  }

  void restore() {
    routines.restore();
    watch.restore();
  }

  /** Records the site's settings, unless this stream has them as they are. */
  void recordSite(String stream) {
    ObjectNode site = setup.site().toJson();
    ObjectNode state = Json.object().put("stream", stream).put("site", Json.write(site));
    History history = parts.store().history();
    if (history.setting(SAVED_SITE).filter(state::equals).isPresent()) {
      return;
    }
    Instant now = parts.wall().now();
    // A clock that starts in the past must not put a new limit on periods that are over.
    Instant from =
        history
            .periods()
            .newest()
            .filter(newest -> !parts.wall().synchronised() && newest.isAfter(now))
            .orElse(now);
    ObjectNode data = entry(StackSite.KIND, from).setAll(site);
    parts
        .store()
        .submit(
            to -> {
              to.append(RecordType.LOGBOOK, data);
              to.save(SAVED_SITE, state);
            });
  }

  ObjectNode status(long now) {
    ObjectNode status = Json.object().setAll(fixed);
    Meter meter = setup.meter();
    double own = meter.corrected(parts.acquisition().reading(meter.channel(), now).value());
    status.set("opacity", Json.number(Opacity.atPath(own, 1, setup.site().pathRatio()), 2));
    OffsetDateTime local = setup.site().clock().at(parts.wall().now().getEpochSecond());
    status.put("today", local.toLocalDate().toString());
    status.put("offset_s", local.getOffset().getTotalSeconds());
    watch.describe(status);
    routines.describe(status);
    return status;
  }
}
