package sootline.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import sootline.appliance.Shutdown;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.provisioning.MqttSettings;
import sootline.store.Outbox;

/** Sets the demo up, and paces its simulated time against the real one. */
public final class Demo {
  private static final int USUAL_PORT = 8080;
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
    Optional<MqttSettings> given = options.broker().map(MqttSettings::plain);
    DemoEngine engine = DemoEngines.of(options.procedure());
    try (Shutdown shutdown = new Shutdown()) {
      Path data = options.data().orElseGet(Demo::temporaryFolder);
      try (DemoBroker own = given.isEmpty() && hasMoquette() ? new DemoBroker(freePort(0)) : null) {
        Optional<MqttSettings> broker =
            own == null ? given : Optional.of(MqttSettings.plain("tcp://127.0.0.1:" + own.port()));
        try (TestCell cell =
            new TestCell(
                engine, data, options.port().orElseGet(() -> freePort(USUAL_PORT)), broker)) {
          out.println("Sootline demo: a simulated engine and meter");
          out.println("Page:   " + cell.appliance().servePanel(!options.login()));
          out.println(
              "Broker: "
                  + broker
                      .map(b -> b.url() + ", topics sootline/demo/#")
                      .orElse("none; records stay queued"));
          out.println(
              "Data:   " + data + (options.data().isEmpty() ? " (removed at the end)" : ""));
          new Demo(options, cell, shutdown, out).play(engine, faults, broker.isPresent());
        }
      } finally {
        if (options.data().isEmpty()) {
          remove(data.toFile());
        }
      }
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

  private static boolean hasMoquette() {
    return ClassLoader.getSystemResource("io/moquette/broker/Server.class") != null;
  }

  private static int freePort(int wanted) {
    try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      if (wanted == 0) {
        throw new UncheckedIOException(e);
      }
      return 0;
    }
  }

  private static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("sootline-demo-");
    } catch (IOException e) {
      throw new BadInput("demo: no temporary folder can be made; name a folder with --data", e);
    }
  }

  private static void remove(File file) {
    File[] inside = file.listFiles();
    for (int i = 0; inside != null && i < inside.length; i++) {
      remove(inside[i]);
    }
    file.delete();
  }
}
