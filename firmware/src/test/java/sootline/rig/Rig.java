package sootline.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.security.PublicKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import sootline.appliance.Appliance;
import sootline.command.Reply;
import sootline.evidence.Verifier;
import sootline.hal.Outputs;
import sootline.hal.Outputs.Line;
import sootline.hal.Source;
import sootline.hal.sim.SimulatedCell;
import sootline.hal.sim.SimulatedEngine.Design;
import sootline.hal.sim.SimulatedEngine.Point;
import sootline.input.BadInput;
import sootline.input.Toml;
import sootline.json.Json;
import sootline.procedure.Procedure;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Configuration;
import sootline.provisioning.Host;
import sootline.provisioning.SigningKey;
import sootline.provisioning.UnitSettings;
import sootline.setup.Origin;
import sootline.store.Store;

/** The whole appliance with a real database, on the simulator and a stepped clock. */
public final class Rig implements AutoCloseable {
  private static final Duration TICK = Duration.ofMillis(100);
  private static final Design TRUCK =
      new Design(
          650,
          List.of(
              new Point(600, 800),
              new Point(1400, 1500),
              new Point(2100, 1187),
              new Point(2300, 0)),
          0.62);

  public final SteppedTime time = new SteppedTime();
  public final SimulatedCell cell;
  public final Set<Outputs.Line> failing = EnumSet.noneOf(Outputs.Line.class);
  private final Set<Outputs.Line> wired = EnumSet.of(Outputs.Line.ALARM_RELAY);
  private final Set<Outputs.Line> on = EnumSet.noneOf(Outputs.Line.class);
  private final Path data;
  private final Supplier<Appliance> start;
  private Appliance appliance;
  private Runnable eachSecond = () -> {};

  /** {@code settings} is TOML that follows the id and folder of {@code [device]}. */
  public Rig(Path data, String settings) {
    this(data, settings, 10);
  }

  public Rig(Path data, String settings, int rateHz) {
    this(data, settings, rateHz, List::of);
  }

  /** {@code sources} gives what the unit reads in place of the simulator itself. */
  public Rig(
      Path data, String settings, int rateHz, Function<SimulatedCell, List<Source>> sources) {
    this(data, settings, rateHz, sources, Procedures.all());
  }

  /** A unit that has only these procedures. */
  public Rig(
      Path data,
      String settings,
      int rateHz,
      Function<SimulatedCell, List<Source>> sources,
      List<Procedure> procedures) {
    this("rig", data, settings, rateHz, sources, procedures);
  }

  public static Rig named(String id, Path data, String settings) {
    return new Rig(id, data, settings, 10, List::of, Procedures.all());
  }

  private Rig(
      String id,
      Path data,
      String settings,
      int rateHz,
      Function<SimulatedCell, List<Source>> sources,
      List<Procedure> procedures) {
    this.data = data;
    cell = new SimulatedCell(TRUCK, 0.127, rateHz, time, 7);
    Configuration configuration =
        wired(
            Configuration.of(
                Toml.parse("rig", "[device]\nid = '" + id + "'\ndata_dir = '.'\n" + settings),
                data),
            sources.apply(cell));
    start = () -> new Appliance(configuration, Origin.NONE, time, time, procedures);
    appliance = start.get();
  }

  /** A unit whose settings can be changed. Unless its file has sources, it reads the simulator. */
  public Rig(Path file, Optional<Host> host) {
    data = Configuration.load(file).dataDir();
    cell = new SimulatedCell(TRUCK, 0.127, 10, time, 7);
    start =
        () -> {
          UnitSettings settings = UnitSettings.read(file);
          Configuration read = settings.configuration(time);
          return new Appliance(
              read.sources().isEmpty() ? wired(read, List.of(cell)) : read,
              new Origin(Optional.of(settings), host),
              time,
              time,
              Procedures.all());
        };
    appliance = start.get();
  }

  public Appliance appliance() {
    return appliance;
  }

  private Configuration wired(Configuration file, List<Source> sources) {
    return new Configuration(
        file.deviceId(),
        data,
        file.quotaBytes(),
        file.panel(),
        file.mqtt(),
        file.monitor(),
        sources,
        Wiring::new);
  }

  private final class Wiring implements Outputs {
    @Override
    public boolean has(Line line) {
      return wired.contains(line);
    }

    @Override
    public void requirePins(Set<Line> lines) {
      if (failing.stream().anyMatch(lines::contains)) {
        throw new BadInput(failing + " cannot be used");
      }
    }

    @Override
    public Optional<String> set(Line line, boolean state) {
      if (failing.contains(line)) {
        return Optional.of(line.name().toLowerCase(Locale.ROOT) + " is stuck");
      }
      boolean changed = has(line) && (state ? on.add(line) : on.remove(line));
      if (changed && state && line != Line.ALARM_RELAY) {
        cell.holdInBeam(line == Line.SPAN_SHUTTER ? 100 : 0);
      } else if (changed && line != Line.ALARM_RELAY) {
        cell.putOnStack();
      }
      return Optional.empty();
    }

    @Override
    public void close() {
      on.clear();
    }
  }

  /** Mounts the same engine with other smoke: its absorption at full load and top speed. */
  public void setSoot(double perM) {
    cell.mount(new Design(TRUCK.idleRpm(), TRUCK.fullLoad(), perM));
  }

  public void wireShutters() {
    wired.addAll(List.of(Outputs.Line.ZERO_SHUTTER, Outputs.Line.SPAN_SHUTTER));
  }

  public boolean relayOn() {
    return on.contains(Outputs.Line.ALARM_RELAY);
  }

  /** Stops the unit, does something, and starts it again on the same folder. */
  public void restart(Runnable meanwhile) {
    appliance.close();
    meanwhile.run();
    appliance = start.get();
  }

  /** Has {@link #pass} do something on each whole second. */
  public void eachSecond(Runnable look) {
    eachSecond = look;
  }

  public void pass(double seconds) {
    for (long ticks = Math.round(seconds * 10); ticks > 0; ticks--) {
      time.pass(TICK);
      cell.advance();
      appliance.unit().step();
      if (time.nanos() % 1_000_000_000 == 0) {
        eachSecond.run();
      }
      if (store().backlog() > 64) {
        commit();
      }
    }
  }

  /** Starts the page, behind its login, and gives its address. */
  public String servePanel() {
    return appliance.servePanel(false);
  }

  /** Carries out the page's commands while no time passes. */
  public void attend() {
    appliance.unit().step();
  }

  /** Sends a command whose body is JSON with single quotes. */
  public Reply send(String name, String body) {
    return send(name, body, "tester");
  }

  public Reply send(String name, String body, String who) {
    CompletableFuture<Reply> reply =
        appliance.unit().catalogue().submit(name, Json.parse(name, body.replace('\'', '"')), who);
    appliance.unit().step();
    return reply.join();
  }

  public JsonNode command(String name, String body) {
    Reply reply = send(name, body);
    assertThat(reply.ok()).as("%s: %s", name, reply.body()).isTrue();
    return reply.body();
  }

  public JsonNode status() {
    appliance.unit().refreshStatus();
    return appliance.unit().status();
  }

  public List<String> alarms() {
    return status().path("alarms").findValuesAsText("name");
  }

  public Store store() {
    return appliance.store();
  }

  public void commit() {
    assertThat(store().flush(Duration.ofSeconds(60))).as("the store commits").isTrue();
  }

  /** Every record's line, oldest first. */
  public List<String> lines() {
    commit();
    List<String> lines = new ArrayList<>();
    store().history().eachRecord(lines::add);
    return lines;
  }

  /** What {@code verify} prints of the unit's database. */
  public String verified() {
    commit();

    PublicKey key = SigningKey.readPublic(data.resolve("public-key.pem"));
    return String.join("\n", Verifier.verify(data, key, Verifier.Scope.WHOLE).text());
  }

  public List<JsonNode> records() {
    return lines().stream().<JsonNode>map(line -> Json.parse("record", line)).toList();
  }

  /** The {@code data} of each record of one type, oldest first. */
  public List<JsonNode> data(String type) {
    return records().stream()
        .filter(r -> r.path("type").asText().equals(type))
        .map(r -> r.path("data"))
        .toList();
  }

  @Override
  public void close() {
    appliance.close();
  }
}
