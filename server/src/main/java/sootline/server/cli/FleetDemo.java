package sootline.server.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sootline.appliance.Shutdown;
import sootline.demo.DemoOptions;
import sootline.demo.DemoPlace;
import sootline.demo.FleetUnit;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.input.BadInput;
import sootline.input.SmallFile;
import sootline.provisioning.AtomicFile;
import sootline.provisioning.Folders;
import sootline.provisioning.MqttSettings;
import sootline.provisioning.PanelSettings;
import sootline.provisioning.SigningKey;
import sootline.server.FleetServer;
import sootline.server.ServerSettings;

/**
 * A server and simulated units on loopback. Their clocks start in the past, and run until they
 * catch up.
 */
record FleetDemo(DemoOptions options, int count, PrintWriter out) {
  private static final int MOST_UNITS = 20;
  private static final int MOST_WAITS = 30;
  private static final Duration HEAD_START = Duration.ofMinutes(75);
  private static final List<String> PROCEDURES =
      List.of("federal", "california", "nonroad-1065", "nte", "locomotive");

  /** Of the second unit and the third. */
  private static final List<Set<Fault>> FAULTS =
      List.of(Set.of(), Set.of(Fault.SMOKY), Set.of(Fault.DIRTY_OPTICS));

  FleetDemo {
    if (count < 1 || count > MOST_UNITS) {
      throw new BadInput("--fleet is " + count + "; give 1 to " + MOST_UNITS);
    } else if (options.manual() || !options.faults().isEmpty()) {
      throw new BadInput(
          "--fleet scripts its own units and faults; leave out --manual and --fault");
    }
  }

  void run() {
    Map<String, FleetUnit> units = new LinkedHashMap<>();
    try (Shutdown shutdown = new Shutdown();
        DemoPlace place = new DemoPlace(options)) {
      MqttSettings broker =
          place
              .broker()
              .orElseThrow(
                  () -> new BadInput("this package holds no broker; name one with --broker"));
      Path keys = place.data().resolve("keys");
      List<String> ids =
          IntStream.rangeClosed(1, count).mapToObj(number -> "unit-" + number).toList();
      ids.forEach(id -> trust(id, place.data().resolve(id), keys));
      try (FleetServer server = new FleetServer(settings(place, broker, keys), Clock.systemUTC())) {
        out.println("Sootline demo: a server and " + count + " simulated units");
        place.describe(server.url(), "sootline/#", out);
        Instant start = Instant.now().minus(HEAD_START);
        try {
          for (int i = 0; i < count; i++) {
            Set<Fault> faults = i < FAULTS.size() ? FAULTS.get(i) : Set.of();
            Path data = place.data().resolve(ids.get(i));
            units.put(
                ids.get(i),
                new FleetUnit(
                    ids.get(i),
                    PROCEDURES.get(i % PROCEDURES.size()),
                    faults,
                    data,
                    broker.withReceipts(),
                    start));
          }
          play(units, start, shutdown);
        } finally {
          units.values().forEach(FleetUnit::close);
        }
      }
    }
  }

  private ServerSettings settings(DemoPlace place, MqttSettings broker, Path keys) {
    return new ServerSettings(
        broker,
        place.data(),
        new PanelSettings("127.0.0.1", place.port(), List.of(), Optional.empty()),
        Optional.of(keys),
        Optional.empty(),
        false,
        Duration.ofDays(ServerSettings.USUAL_TELEMETRY_DAYS),
        !options.login());
  }

  private static void trust(String id, Path data, Path keys) {
    Folders.create(data);
    Folders.create(keys);
    SigningKey.loadOrCreate(data);
    AtomicFile.write(
        keys.resolve(id + ".pem"), SmallFile.text(data.resolve(SigningKey.PUBLIC_FILE)));
  }

  private void play(Map<String, FleetUnit> units, Instant start, Shutdown shutdown) {
    Set<String> awaited = new LinkedHashSet<>(units.keySet());
    long beganNanos = System.nanoTime();
    for (long ticks = 1; !(options.once() && awaited.isEmpty()); ticks++) {
      Duration simulated = FleetUnit.TICK.multipliedBy(ticks);
      long toKeepSpeed =
          beganNanos + (long) (simulated.toNanos() / options.speed()) - System.nanoTime();
      long toKeepInThePast = Duration.between(Instant.now(), start.plus(simulated)).toNanos();
      if (shutdown.askedWithin(Math.max(toKeepSpeed, toKeepInThePast))) {
        return;
      }
      for (int i = 0;
          i < MOST_WAITS
              && units.values().stream().anyMatch(FleetUnit::isAhead)
              && toKeepInThePast < 0;
          i++) {
        if (shutdown.askedWithin(FleetUnit.TICK.toNanos())) {
          return;
        }
      }
      units.values().forEach(FleetUnit::tick);
      if (ticks % 10 == 0 && !awaited.isEmpty()) {
        units.forEach((id, unit) -> tell(id, unit, awaited));
      }
    }
  }

  private void tell(String id, FleetUnit unit, Set<String> awaited) {
    if (awaited.contains(id)) {
      unit.deliveredVerdict()
          .ifPresent(
              verdict -> {
                awaited.remove(id);
                out.println("The server has the result of " + id + ": " + verdict);
              });
      if (awaited.isEmpty() && !options.once()) {
        out.println("The units go on watching their stacks. Press Ctrl-C to end.");
      }
    }
  }
}
