package sootline.setup;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sootline.command.NotNow;
import sootline.doctor.Consultation;
import sootline.doctor.SourceTrial;
import sootline.hal.Clock;
import sootline.hal.Source;
import sootline.hal.drivers.Drivers;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.json.Json;
import sootline.provisioning.Configuration;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.Proposal;
import sootline.provisioning.SettingFaults;
import sootline.provisioning.UnitSettings;
import sootline.session.Unit;
import sootline.smoke.Channels;
import sootline.uplink.BrokerProbe;

/** Tries an instrument or a broker before its settings are saved. Requests come on any thread. */
public final class Trials implements Unit.Attendant {
  /** An instrument is let go when nobody has looked at it for this long. */
  private static final long LEASE_NANOS = 10_000_000_000L;

  private final Adjustable appliance;
  private final Unit unit;
  private final Clock clock;
  private final Semaphore probing = new Semaphore(1);
  private volatile @Nullable Reader source;
  private volatile long lookedNanos;

  private record Reader(String setup, SourceTrial trial, List<Source> withTheOthers) {}

  public Trials(Adjustable appliance, Unit unit, Clock clock) {
    this.appliance = appliance;
    this.unit = unit;
    this.clock = clock;
  }

  /**
   * Reads the instrument that a table describes, and gives what it has found since the first call.
   */
  synchronized ObjectNode source(Table table) {
    Source wanted = checked(table);
    lookedNanos = clock.nanos();
    Reader reader = source;
    if (reader == null || !reader.setup.equals(wanted.setup().whole())) {
      endSource();
      requireFree(wanted);
      reader =
          new Reader(
              wanted.setup().whole(),
              SourceTrial.begin(wanted, clock),
              Stream.concat(appliance.sources().stream(), Stream.of(wanted)).toList());
      source = reader;
    }
    ObjectNode answer = Json.object();
    ArrayNode readings = answer.putArray("readings");
    reader
        .trial
        .latest()
        .forEach(
            (channel, value) ->
                readings
                    .addObject()
                    .put("channel", channel)
                    .put("unit", Channels.unit(channel))
                    .set("value", Json.number(value, 3)));
    return answer.set(
        "findings", Json.tree(Consultation.ofSource(reader.trial, reader.withTheOthers)));
  }

  private Source checked(Table table) {
    try {
      Source wanted = Drivers.source(table, clock);
      table.rejectUnknown();
      return wanted;
    } catch (BadInput first) {
      throw SettingFaults.inSource(table, first);
    }
  }

  /** Keeps trials off the ports while they change hands. */
  synchronized void without(Runnable work) {
    endSource();
    work.run();
  }

  private void requireFree(Source wanted) {
    if (unit.showsATest()) {
      throw new NotNow("a test is under way; try the instrument when it is over");
    }
    for (Source reading : appliance.sources()) {
      if (reading.setup().place().equals(wanted.setup().place())) {
        throw new NotNow(
            "the unit is reading this instrument as "
                + reading.info().name()
                + "; save the change, and look at the status");
      }
    }
  }

  public synchronized void endSource() {
    if (source != null) {
      source.trial.close();
      source = null;
    }
  }

  @Override
  public void step(long now) {
    if (source != null && (now - lookedNanos > LEASE_NANOS || unit.testing())) {
      endSource();
    }
  }

  /** Logs in to the broker that some changes lead to, and sends a message through it. */
  ObjectNode broker(UnitSettings present, Map<?, ?> changes, Instant now) {
    if (!probing.tryAcquire()) {
      throw new NotNow("a broker is being tried; wait for that to end");
    }
    try {
      return Proposal.tried(
          present,
          Map.of("mqtt", changes),
          now,
          proposal -> {
            Configuration tried = proposal.settings().configuration();
            MqttSettings mqtt =
                tried
                    .mqtt()
                    .orElseThrow(() -> new BadInput("no broker is named; give its address"));
            return Json.object()
                .set(
                    "findings",
                    Json.tree(Consultation.ofBroker(new BrokerProbe(mqtt, tried.deviceId()), now)));
          });
    } finally {
      probing.release();
    }
  }
}
