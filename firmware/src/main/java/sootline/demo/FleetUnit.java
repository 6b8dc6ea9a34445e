package sootline.demo;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sootline.hal.sim.SimulatedCell.Fault;
import sootline.provisioning.MqttSettings;
import sootline.store.Store;

/** A simulated unit of a fleet. It tests one engine, and then goes on watching its stack. */
public final class FleetUnit implements AutoCloseable {
  public static final Duration TICK = Duration.ofNanos(TestCell.TICK_NANOS);

  private static final int MOST_AHEAD = 30;

  /** Between a sound simulated engine's smoke under load and a smoky one's. */
  private static final Map<String, Object> ALARMS =
      Map.of("alarm", Map.of("high_opacity", Map.of("limit_pct", 13)));

  private final DemoEngine engine;
  private final TestCell cell;
  private final Technician technician;
  private boolean tested;

  /** Its clock begins at {@code start}, and moves only with {@link #tick}. */
  public FleetUnit(
      String id,
      String procedure,
      Set<Fault> faults,
      Path data,
      MqttSettings broker,
      Instant start) {
    engine = DemoEngines.of(procedure).withId("SIM-" + id.toUpperCase(Locale.ROOT));
    cell = new TestCell(id, engine, data, 0, Optional.of(broker), start, ALARMS);
    cell.setSpeed(DemoOptions.FASTEST);
    technician = new Technician(cell);
    technician.equip();
    technician.runTest(engine, faults);
  }

  /** Whether so many records await a receipt that a racing clock would take the server for dead. */
  public boolean isAhead() {
    return cell.appliance().store().outbox().queued() > MOST_AHEAD;
  }

  public void tick() {
    cell.tick();
    technician.advance();
    if (!tested && technician.finished()) {
      tested = true;
      engine.afterwards().accept(cell.operator());
    }
  }

  /** Its result's verdict, once a server has confirmed that record. */
  public Optional<String> deliveredVerdict() {
    return Optional.ofNullable(cell.status().path("last_result").path("verdict").textValue())
        .filter(verdict -> tested && isDelivered());
  }

  private boolean isDelivered() {
    Store store = cell.appliance().store();
    return store.history().tests(Long.MAX_VALUE, 1).path(0).path("position").asLong(Long.MAX_VALUE)
        <= store.outbox().deliveredPosition();
  }

  @Override
  public void close() {
    cell.close();
  }
}
