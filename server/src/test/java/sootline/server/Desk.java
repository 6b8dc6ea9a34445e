package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import sootline.panel.StoredCredentials;
import sootline.provisioning.PanelTokens;
import sootline.server.data.Counters;
import sootline.server.data.FleetDatabase;
import sootline.server.data.Lines;
import sootline.server.intake.Intake;
import sootline.server.upkeep.Auditor;
import sootline.server.upkeep.Expiry;
import sootline.server.upkeep.KeyFolder;
import sootline.server.view.Fleet;
import sootline.server.view.FleetRoutes;
import sootline.server.view.Vitals;
import sootline.store.record.Receipt;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.Topics;
import sootline.web.Gate;
import sootline.web.Site;
import sootline.web.WebServer;

/**
 * The server's parts without a broker or threads of upkeep, so that a test sets the order and the
 * time.
 */
final class Desk implements AutoCloseable {
  final FleetDatabase database;
  final Intake intake;
  final Api api;
  volatile Instant now = Author.START;

  private final Path keys;
  private final KeyFolder keyFolder;
  private final WebServer web;
  private final AtomicInteger unacknowledged = new AtomicInteger();
  private final Clock clock =
      new Clock() {
        @Override
        public Instant instant() {
          return now;
        }

        @Override
        public ZoneId getZone() {
          return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
          return this;
        }
      };

  Desk(Path folder, Optional<String> url) throws IOException {
    database = new FleetDatabase(folder.resolve("server.db"), url);
    keys = Files.createDirectories(folder.resolve("keys"));
    keyFolder = new KeyFolder(keys, database, clock);
    Counters counters = new Counters();
    intake = new Intake(database, counters, clock);
    Site site = new Site("127.0.0.1", 0, List.of(), Optional.empty(), false);
    Gate gate = new Gate(site, FleetRoutes.OWNER, new StoredCredentials(folder), Set.of());
    Vitals vitals = new Vitals(database, counters, Optional::empty);
    web =
        new WebServer(
            site, gate, new FleetRoutes(new Fleet(database, clock), vitals, gate, () -> {})::addTo);
    api =
        new Api(
            "http://127.0.0.1:" + web.port() + "/",
            new PanelTokens(folder).create(Optional.of("test")));
  }

  Author trusted(String device) throws IOException {
    Author author = new Author(device, device.hashCode());
    author.saveKeyIn(keys);
    keyFolder.scan();
    return author;
  }

  void trust(String device, Path pem) throws IOException {
    Files.copy(pem, keys.resolve(device + ".pem"));
    keyFolder.scan();
  }

  void hand(String topic, byte[] payload) {
    unacknowledged.incrementAndGet();
    intake.accept(new BrokerLink.Arrival(topic, payload, false, unacknowledged::decrementAndGet));
  }

  int unacknowledged() {
    return unacknowledged.get();
  }

  /** Hands messages in, and waits until each is acknowledged and each result is looked at. */
  void send(String device, String word, List<String> payloads) {
    payloads.forEach(payload -> hand(new Topics(device).of(word), Lines.bytes(payload)));
    settle();
  }

  void send(Author author, List<String> lines) {
    send(author.device, "telemetry", lines);
  }

  void settle() {
    Api.see(() -> assertThat(unacknowledged).hasValue(0));
    exhaust(intake::retryWaiting);
    exhaust(new Auditor(database, clock)::step);
  }

  void pass(Duration time, Duration telemetryLasts) {
    now = now.plus(time);
    exhaust(new Expiry(database, intake, telemetryLasts, clock)::step);
  }

  private static void exhaust(BooleanSupplier step) {
    boolean more = true;
    while (more) {
      more = step.getAsBoolean();
    }
  }

  List<Receipt> receipts() {
    List<Receipt> receipts = new ArrayList<>();
    intake.sendReceipts((topic, text) -> receipts.add(Receipt.parse(text).orElseThrow()));
    return receipts;
  }

  @Override
  public void close() {
    web.close();
    intake.close();
    database.close();
  }
}
