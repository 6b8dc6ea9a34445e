package sootline.session;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.acquisition.Acquisition;
import sootline.acquisition.Reading;
import sootline.calibration.Calibration;
import sootline.calibration.Check;
import sootline.calibration.Meter;
import sootline.calibration.Target;
import sootline.hal.Health;
import sootline.hal.Source;
import sootline.input.Table;
import sootline.json.Json;
import sootline.json.Version;
import sootline.monitor.Alarms;
import sootline.monitor.LinkState;
import sootline.monitor.Monitor;
import sootline.procedure.Procedure;
import sootline.procedure.meter.MeterRules;
import sootline.smoke.Channels;
import sootline.smoke.Opacity;
import sootline.store.StoreState;
import sootline.store.record.Stamp;

/** Draws up the status: a frozen picture of the unit for other threads to read. */
record StatusView(
    Parts parts,
    Calibration calibration,
    TestDesk tests,
    Readiness readiness,
    Monitor monitor,
    Alarms alarms,
    long startNanos) {

  ObjectNode at(long now) {
    ObjectNode status =
        Json.object()
            .put("device", parts.device())
            .put("version", Version.CURRENT)
            .put("simulated", parts.acquisition().simulated())
            .put("time", Stamp.text(parts.wall().now()))
            .put("uptime_s", (now - startNanos) / 1_000_000_000);
    Stamp stamp = parts.wall().stamp();
    status
        .putObject("clock")
        .put("synchronised", stamp.synchronised())
        .put("source", Table.word(stamp.source()))
        .put(
            "time_zone",
            parts.settings().zone().normalized().equals(ZoneOffset.UTC)
                ? "UTC"
                : parts.settings().zone().getId());
    addChannels(status.putObject("channels"), now);
    status
        .putArray("meters")
        .addAll(calibration.meters().stream().map(m -> meter(m, now)).toList());
    List<MeterRules> rules = readiness.everyRule();
    addReadiness(status, rules, now);
    Optional<LiveTest> test = tests.test();
    status
        .putArray("needs")
        .addAll(
            test.map(running -> running.needs().stream().map(Need::toJson).toList())
                .orElseGet(() -> needsBefore(rules)));
    status.set("check", calibration.runningStatus(now));
    status.put("auto_check", tests.waitsForAutoCheck());
    status.set("last_check", calibration.lastCheck());
    status.set("filters", calibration.filters().status(rules, readiness.today()));
    status.set("test", test.map(running -> running.status(now)).orElse(null));
    status.set("last_result", tests.lastResult());
    status.set("alarms", alarms.status());
    LinkState link = parts.link().get();
    ArrayNode warnings = status.putArray("warnings");
    calibration.filters().warnings(rules, readiness.today()).forEach(warnings::add);
    link.warnings().forEach(warnings::add);
    status.set("monitor", monitor.status());
    status.put(
        "vin",
        Optional.of(parts.acquisition().engine().vin()).filter(vin -> !vin.isEmpty()).orElse(null));
    addSources(status.putArray("sources"));
    status
        .putObject("uplink")
        .put("configured", link.configured())
        .put("connected", link.connected())
        .put("queued", parts.store().outbox().queued())
        .put("error", link.error())
        .put("receipts", link.receipts())
        .put("delivered_seq", parts.store().outbox().deliveredSeq())
        .set("receipt_age_s", Json.number(link.receiptAgeS(), 0));
    status.put("key_fingerprint", parts.store().outbox().fingerprint().orElse(null));
    return status.set("disk", disk(parts.store().state()));
  }

  private void addReadiness(ObjectNode status, List<MeterRules> rules, long now) {
    List<String> obstacles = tests.obstacles(rules, now);
    status.put("ready", obstacles.isEmpty());
    obstacles.forEach(status.putArray("not_ready")::add);
    ArrayNode readyFor = status.putArray("ready_for");
    ObjectNode notReadyFor = status.putObject("not_ready_for");
    for (Procedure procedure : parts.procedures()) {
      List<String> own = new ArrayList<>(readiness.lackingChannels(procedure));
      own.addAll(obstacles.isEmpty() ? obstacles : tests.obstacles(ruleOf(procedure), now));
      own.forEach(notReadyFor.putArray(procedure.name())::add);
      if (own.isEmpty()) {
        readyFor.add(procedure.name());
      }
    }
  }

  /** Each check that is due before a test, with the procedures that ask for it. */
  private List<ObjectNode> needsBefore(List<MeterRules> rules) {
    Map<Need, ObjectNode> entries = new LinkedHashMap<>();
    readiness.needs(rules).forEach(need -> entries.put(need, need.toJson()));
    for (Procedure procedure : parts.procedures()) {
      for (Need need : readiness.needs(ruleOf(procedure))) {
        entries.computeIfAbsent(need, Need::toJson).withArrayProperty("for").add(procedure.name());
      }
    }
    return List.copyOf(entries.values());
  }

  private List<MeterRules> ruleOf(Procedure procedure) {
    return List.of(readiness.everyRule().get(parts.procedures().indexOf(procedure)));
  }

  private void addChannels(ObjectNode channels, long now) {
    List<String> names = parts.acquisition().channels();
    for (int channel = 0; channel < names.size(); channel++) {
      Reading reading = parts.acquisition().reading(channel, now);
      double value = reading.value();
      for (Meter meter : calibration.meters()) {
        if (meter.channel() == channel) {
          value = meter.corrected(value);
          reading =
              meter.obstructed()
                  ? new Reading(value, Reading.Quality.FAULT, AutoCheck.STUCK)
                  : reading;
        }
      }
      ObjectNode entry = channels.putObject(names.get(channel));
      entry.set("value", Json.number(value, 3));
      entry
          .put("quality", Table.word(reading.quality()))
          .put("unit", Channels.unit(names.get(channel)))
          .put("reason", reading.reason());
    }
  }

  private ObjectNode meter(Meter meter, long now) {
    double raw = parts.acquisition().reading(meter.channel(), now).value();
    double opacity = meter.corrected(raw);
    double pathM = tests.pathLengthM(meter);
    double standardM = tests.standardPathM();
    ObjectNode entry =
        Json.object()
            .put("meter", meter.number())
            .put("channel", meter.name())
            .put("kind", Table.word(meter.source().info().kind()))
            .put("flagged", meter.flagged())
            .put("warm_up_remaining_s", (int) Math.ceil(meter.warmUpLeftS(now)))
            .put("standard_path_m", standardM);
    entry.put("zeroes_itself", meter.source().canZeroItself());
    ArrayNode warmFor = entry.putArray("warm_for");
    parts.procedures().stream()
        .filter(each -> meter.warmUpLeftS(ruleOf(each).get(0), now) == 0)
        .forEach(each -> warmFor.add(each.name()));
    entry.set("raw", Json.number(raw, 3));
    entry.set("path_length_m", Json.number(pathM, 4));
    entry.set("k_per_m", Json.number(Opacity.extinctionPerM(opacity, pathM), 3));
    entry.set(
        "standard_opacity",
        Json.number(Double.isNaN(pathM) ? pathM : Opacity.atPath(opacity, pathM, standardM), 2));
    entry.set("peak", Json.number(monitor.peakPct(meter), 2));
    entry.set("correction", meter.correctionJson());
    ObjectNode checks = entry.putObject("checks");
    checks.set("zero", meter.checkBefore(Target.ZERO).map(Check::toJson).orElse(null));
    checks.set("span", meter.checkBefore(Target.SPAN).map(Check::toJson).orElse(null));
    checks
        .putArray("filters")
        .addAll(
            meter.checksBefore().stream()
                .filter(c -> c.target().filter() != null)
                .map(Check::toJson)
                .toList());
    return entry;
  }

  private void addSources(ArrayNode entries) {
    Acquisition acquisition = parts.acquisition();
    List<Source> sources = acquisition.sources();
    for (int i = 0; i < sources.size(); i++) {
      Health health = sources.get(i).health();
      ObjectNode entry =
          entries
              .addObject()
              .put("name", sources.get(i).info().name())
              .put("driver", sources.get(i).info().driver())
              .put("error", health.error())
              .put("dropped", health.dropped())
              .put("overrun", acquisition.overrun(i));
      health.flags().forEach(entry.putArray("flags")::add);
      sources.get(i).info().channels().forEach(entry.putArray("channels")::add);
    }
  }

  private static ObjectNode disk(StoreState store) {
    return Json.object()
        .put("free_bytes", store.freeBytes())
        .put("used_bytes", store.usedBytes())
        .put("quota_bytes", store.quotaBytes())
        .put("writable", store.writable())
        .put("error", store.error());
  }
}
