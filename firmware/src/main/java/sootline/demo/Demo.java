package sootline.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import sootline.appliance.Shutdown;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.store.Outbox;

/** Sets the demo up, and paces its simulated time against the real one. */
public final class Demo {
  private static final long MOST_LAG_NANOS = 500_000_000;
  private static final long POLL_NANOS = 50_000_000;

  private final DemoOptions options;
  private final TestCell cell;
  private final Shutdown shutdown;
  private final PrintWriter out;
  private final Narrator narrator;
  private long dueNanos = System.nanoTime();

  private Demo(DemoOptions options, TestCell cell, Shutdown shutdown, PrintWriter out) {
    this.options = options;
    this.cell = cell;
    this.shutdown = shutdown;
    this.out = out;
    this.narrator = new Narrator(out);
  }

  public static void run(DemoOptions options, PrintWriter out) {
    Set<Fault> faults =
        options.faults().stream()
            .flatMap(
                name ->
                    Table.of("demo", Map.of("--fault", name))
                        .choice("--fault", Fault.class)
                        .stream())
            .collect(Collectors.toSet());
    DemoEngine engine = DemoEngines.of(options.procedure());
    try (Shutdown shutdown = new Shutdown();
        DemoPlace place = new DemoPlace(options);
        TestCell cell =
            new TestCell(
                "demo",
                engine,
                place.data(),
                place.port(),
                place.broker(),
                Instant.now(),
                Map.of())) {
      out.println("Sootline demo: a simulated engine and meter");
      place.describe(cell.appliance().servePanel(!options.login()), "sootline/demo/#", out);
      new Demo(options, cell, shutdown, out).play(engine, faults, place.broker().isPresent());
    }
  }

  private void play(DemoEngine engine, Set<Fault> faults, boolean hasBroker) {
    Technician technician = new Technician(cell);
    technician.equip();
    if (!options.manual()) {
      technician.runTest(engine, faults);
    }
    cell.setSpeed(options.speed());
    cell.setScripted(!options.manual());
    String testId = "";
    while (testId.isEmpty()
        || !cell.status().path("last_result").path("test_id").asText().equals(testId)) {
      if (!tick()) {
        return;
      }
      advance(technician);
      testId = cell.status().path("test").path("id").asText(testId);
    }
    cell.setScripted(false);
    narrator.result(cell.status().path("last_result"));
    if (options.once()) {
      awaitDelivery(hasBroker);
    } else {
      stayUp(engine);
    }
  }

  private void advance(Technician technician) {
    try {
      technician.advance();
    } catch (BadInput refused) {
      if (options.once()) {
        throw refused;
      }
      out.println(refused.getMessage() + ". The scripted technician stands back.");
      technician.standBack();
      cell.setScripted(false);
      cell.setSpeed(1);
    }
  }

  private void awaitDelivery(boolean hasBroker) {
    Outbox outbox = cell.appliance().store().outbox();
    long result = outbox.head().position();
    while (hasBroker && outbox.deliveredPosition() < result) {
      cell.appliance().unit().refreshStatus();
      if (shutdown.askedWithin(POLL_NANOS)) {
        return;
      }
    }
    out.println(hasBroker ? "The result is delivered." : "The result is stored.");
  }

  private void stayUp(DemoEngine engine) {
    if (!options.manual()) {
      cell.setSpeed(1);
      cell.cell().putOnStack();
      engine.afterwards().accept(cell.operator());
      out.println("The unit goes on watching the stack in real time. Press Ctrl-C to end.");
    }
    boolean running = true;
    while (running) {
      running = tick();
    }
  }

  /** Moves on by one tick when that is due, and says whether the demo is to go on. */
  private boolean tick() {
    long now = System.nanoTime();
    dueNanos =
        Math.max(dueNanos, now - MOST_LAG_NANOS) + (long) (TestCell.TICK_NANOS / cell.speed());
    if (shutdown.askedWithin(dueNanos - now)) {
      return false;
    }
    JsonNode before = cell.status();
    cell.tick();
    if (!before.path("uptime_s").equals(cell.status().path("uptime_s"))) {
      narrator.follow(cell.status());
    }
    return true;
  }
}
