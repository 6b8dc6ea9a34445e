package sootline.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.appliance.Appliance;
import sootline.command.Request;
import sootline.hal.Outputs;
import sootline.hal.sim.SimulatedCell;
import sootline.input.Table;
import sootline.json.Json;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Configuration;
import sootline.provisioning.MonitorSettings;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.PanelSettings;
import sootline.store.Store;

/** The appliance, the simulated engine and its operator, on one clock that moves when told to. */
final class TestCell implements AutoCloseable {
  static final long TICK_NANOS = 100_000_000;
  private static final int RATE_HZ = 20;
  static final long QUOTA_BYTES = 256 << 20;
  private static final int MOST_WAITING_WRITES = 64;

  private final SimulatedTime time;
  private final SimulatedCell cell;
  private final Appliance appliance;
  private final Operator operator;
  private double speed = 1;
  private boolean scripted;
  private long ticks;
  private boolean wasRecording;

  TestCell(
      String id,
      DemoEngine engine,
      Path data,
      int port,
      Optional<MqttSettings> broker,
      Instant start,
      Map<String, Object> monitor) {
    time = new SimulatedTime(start);
    cell = new SimulatedCell(engine.design(), engine.pathLengthM(), RATE_HZ, time, 1);
    Configuration configuration =
        new Configuration(
            id,
            data,
            QUOTA_BYTES,
            new PanelSettings("127.0.0.1", port, List.of(), Optional.empty()),
            broker,
            MonitorSettings.of(Table.of("demo", monitor)),
            List.of(cell),
            () -> Outputs.NONE);
    appliance = new Appliance(configuration, time, time);
    operator = new Operator(cell, engine.design().idleRpm(), time, appliance.unit().catalogue());
    appliance.unit().catalogue().add("simulate", this::simulate);
  }

  /** Moves everything on by a tenth of a second. The status is at most a simulated second old. */
  void tick() {
    ticks++;
    time.pass(TICK_NANOS);
    cell.advance();
    appliance.unit().step();
    if (ticks % 10 == 0 || speed <= 2) {
      appliance.unit().refreshStatus();
      boolean recording = status().path("test").path("phase").asText().equals("running");
      if (wasRecording && !recording) {
        operator.rest();
      }
      wasRecording = recording;
    }
    operator.advance();
    keepUp(appliance.store());
  }

  /** Holds simulated time back until the disk has caught up. */
  static void keepUp(Store store) {
    if (store.backlog() > MOST_WAITING_WRITES && store.state().writable()) {
      store.flush(Duration.ofSeconds(10));
    }
  }

  private void simulate(Request request) {
    Table arguments = request.arguments();
    Optional<Runnable> beam = arguments.text("beam").map(word -> beam(word, arguments));
    Optional<SimulatedCell.Fault> fault = arguments.choice("fault", SimulatedCell.Fault.class);
    boolean on = arguments.flag("on", true);
    Optional<String> drive = arguments.text("drive");
    double nextSpeed = arguments.number("speed", 0.1, DemoOptions.FASTEST).orElse(speed);
    arguments.rejectUnknown();
    if (drive.isPresent() && !Procedures.names().contains(drive.get())) {
      throw arguments.error(
          "drive", "is not a procedure; give one of " + String.join(", ", Procedures.names()));
    }
    beam.ifPresent(Runnable::run);
    fault.ifPresent(which -> cell.set(which, on));
    drive.map(DemoEngines::of).ifPresent(operator::drive);
    speed = nextSpeed;
    request
        .answer()
        .put("speed", speed)
        .put("scripted", scripted)
        .put("driving", !operator.finished())
        .set("beam_pct", Json.number(cell.inBeamPct().orElse(Double.NaN), 2));
    cell.faults().stream().map(Table::word).forEach(request.answer().putArray("faults")::add);
    DemoOptions.FAULTS.forEach(request.answer().putArray("known_faults")::add);
  }

  private Runnable beam(String word, Table arguments) {
    for (JsonNode filter : status().path("filters")) {
      if (filter.path("serial").asText().equals(word)) {
        return () -> cell.holdInBeam(filter.path("certified").asDouble());
      }
    }
    return switch (word) {
      case "stack" -> cell::putOnStack;
      case "clear" -> () -> cell.holdInBeam(0);
      case "blocked" -> () -> cell.holdInBeam(100);
      default ->
          throw arguments.error(
              "beam", "must be stack, clear, blocked or a filter's serial number");
    };
  }

  JsonNode status() {
    return appliance.unit().status();
  }

  Script script() {
    return new Script(time, appliance.unit().catalogue());
  }

  Instant now() {
    return time.now();
  }

  SimulatedCell cell() {
    return cell;
  }

  Operator operator() {
    return operator;
  }

  Appliance appliance() {
    return appliance;
  }

  double speed() {
    return speed;
  }

  /** Tells the page whether a script has the controls, so that it offers no rival steps. */
  void setScripted(boolean scripted) {
    this.scripted = scripted;
  }

  void setSpeed(double timesRealTime) {
    speed = timesRealTime;
  }

  @Override
  public void close() {
    appliance.close();
  }
}
