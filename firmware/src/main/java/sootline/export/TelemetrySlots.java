package sootline.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import sootline.json.Json;
import sootline.report.StackOrigin;
import sootline.smoke.Channels;
import sootline.stack.OperatingSignal;
import sootline.stack.Outlook;
import sootline.stack.SiteClock;
import sootline.stack.SlotGatherer;
import sootline.stack.Slots;
import sootline.stack.tally.StackReadings;
import sootline.store.RecordSource;
import sootline.store.record.RecordType;

/** Gathers slots from the one-second means of a unit that has run without {@code [stack]}. */
public final class TelemetrySlots {
  private final List<Slots> periods = new ArrayList<>();
  private final SlotGatherer gatherer;
  private final String channel;
  private final OptionalDouble operatingAbove;
  private Optional<OperatingSignal> signal = Optional.empty();
  private String device = "";
  private boolean simulated;

  public TelemetrySlots(
      SiteClock clock, int meter, double pathRatio, OptionalDouble operatingAbove) {
    gatherer = new SlotGatherer(clock, pathRatio, periods::add);
    channel = Channels.opacity(meter);
    this.operatingAbove = operatingAbove;
  }

  /** Reads as far beyond the span as its first and last periods depend on. */
  public StackReadings read(RecordSource history, Period span) {
    long marginMs = Outlook.MEMORY_S * 1000L;
    history.eachRecord(
        RecordType.TELEMETRY,
        span.fromMs() - marginMs,
        span.toMs() + marginMs,
        line -> add(Json.parse("telemetry", line)));
    gatherer.flush();
    return StackReadings.of(periods);
  }

  private void add(JsonNode record) {
    JsonNode data = record.path("data");
    JsonNode means = data.path("channels");
    if (!means.has(channel)) {
      return;
    }
    device = record.path("device").asText();
    simulated |= record.path("simulated").asBoolean();
    signal =
        OperatingSignal.usualAmong(means.propertyStream().map(Map.Entry::getKey).toList())
            .map(name -> OperatingSignal.found(name, operatingAbove));
    long startS = Instant.parse(data.path("start").asText()).getEpochSecond();
    for (int second = 0; second < data.path("seconds").asInt(); second++) {
      int at = second;
      String worth = data.path("quality").path(channel).path(at).asText("ok");
      gatherer.add(
          startS + at,
          means.path(channel).path(at).asDouble(Double.NaN),
          Slots.Quality.valueOf(worth.toUpperCase(Locale.ROOT)),
          signal
              .map(found -> found.read(means.path(found.channel()).path(at).asDouble(Double.NaN)))
              .orElse(Slots.Operating.UNKNOWN));
    }
  }

  public String operatingFrom() {
    return signal.map(OperatingSignal::words).orElse("");
  }

  public StackOrigin origin() {
    return new StackOrigin(
        "the telemetry of unit " + device,
        simulated,
        false,
        List.of(
            "this unit has no [stack] table, so the report is of its telemetry, which is pruned first"));
  }
}
