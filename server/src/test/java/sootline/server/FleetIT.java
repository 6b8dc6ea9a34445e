package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.evidence.Verifier;
import sootline.provisioning.SigningKey;
import sootline.rig.Crew;
import sootline.rig.Footprint;
import sootline.rig.Rig;
import sootline.system.Program;

/** Real units, the built server and Mosquitto, while parts of them are killed. */
class FleetIT {
  private static final int KILLS = Footprint.LONG ? 100 : 4;

  @TempDir Path folder;
  private final List<Rig> units = new ArrayList<>();
  private final Random random = new Random(8);

  @AfterEach
  void stopUnits() {
    units.forEach(Rig::close);
  }

  private Path keys() throws IOException {
    return Files.createDirectories(folder.resolve("keys"));
  }

  private void startUnits(int count, BareBroker broker, String more) throws IOException {
    for (int i = 0; i < count; i++) {
      Path data = folder.resolve("unit-" + i);
      units.add(
          Rig.named(
              "unit-" + i, data, "[mqtt]\nreceipts = true\nurl = '" + broker.url() + "'\n" + more));
      Files.copy(data.resolve("public-key.pem"), keys().resolve("unit-" + i + ".pem"));
    }
  }

  /** Makes records for some real milliseconds, so that a kill falls among them. */
  private void work(int millis) {
    for (long end = System.nanoTime() + millis * 1_000_000L; System.nanoTime() < end; ) {
      for (Rig unit : units) {
        unit.pass(8);
        unit.commit();
      }
      LockSupport.parkNanos(10_000_000);
    }
  }

  /** A unit's next record is what shows the server that its last ones are missing. */
  private int assertWhole(Api api) throws IOException {
    int total = 0;
    for (int i = 0; i < units.size(); i++) {
      Rig unit = units.get(i);
      String device = "unit-" + i;
      List<String> made = unit.lines();
      await()
          .atMost(Duration.ofMinutes(5))
          .pollInSameThread()
          .pollInterval(Duration.ofMillis(500))
          .until(
              () -> {
                units.forEach(each -> each.pass(8));
                return unit.store().outbox().deliveredSeq() >= made.size();
              });
      List<String> held = api.records(device).subList(0, made.size());
      assertThat(held).isEqualTo(made);
      Path copy = Files.write(folder.resolve("copy.jsonl"), held);
      assertThat(
              Verifier.verify(
                      copy,
                      SigningKey.readPublic(keys().resolve(device + ".pem")),
                      Verifier.Scope.WHOLE)
                  .whole())
          .isTrue();
      assertThat(api.json("api/units/" + device).path("server_alarms")).isEmpty();
      total += made.size();
    }
    return total;
  }

  @Test
  void everyRecordArrivesOnceThroughKillsOfTheServerAndTheBroker() throws Exception {
    try (BareBroker broker = new BareBroker(folder, "")) {
      startUnits(3, broker, "message_bytes = 9000");
      try (ServerProcess server =
          new ServerProcess(folder.resolve("server"), broker.url(), "--keys", keys())) {
        new Crew(units.get(0)).wholeTest();
        for (int kill = 0; kill < KILLS; kill++) {
          work(200 + random.nextInt(600));
          boolean ofServer = kill % 2 == 0;
          if (ofServer) {
            server.close();
            work(random.nextInt(300));
            server.start();
          } else {
            broker.close();
            work(random.nextInt(300));
            broker.start();
          }
          server.api.awaitBroker();
        }
        int records = assertWhole(server.api);
        Api.see(
            () ->
                assertThat(server.api.json("api/results").findValuesAsText("standing"))
                    .containsExactly("confirmed"));
        System.out.println(KILLS + " kills, " + records + " records: each is held once");
      }
    }
  }

  @Test
  void twoServersStoreOneFleetWholeThoughOneIsKilledAndPostgresCrashes() throws Exception {
    try (BareBroker broker = new BareBroker(folder, "");
        Postgres postgres = new Postgres()) {
      Object[] flags = {"--keys", keys(), "--database", postgres.create()};
      startUnits(4, broker, "");
      try (ServerProcess first = new ServerProcess(folder.resolve("first"), broker.url(), flags);
          ServerProcess second = new ServerProcess(folder.resolve("second"), broker.url(), flags)) {
        new Crew(units.get(1)).wholeTest();
        work(1000);
        Api.see(
            () ->
                assertThat(List.of(first.api.count("stored"), second.api.count("stored")))
                    .allMatch(count -> count > 50));
        postgres.crash();
        work(200);
        postgres.start();
        work(500);
        first.close();
        work(500);

        assertWhole(second.api);
        Api.see(
            () ->
                assertThat(second.api.json("api/results").findValuesAsText("standing"))
                    .containsExactly("confirmed"));
      }
    }
  }

  @Test
  void withoutReceiptsTheBrokerKeepsWhatAKilledServerHadNotCommitted() throws Exception {
    Author unit = new Author("cell-3", 1).telemetry(3000);
    unit.saveKeyIn(keys());
    Path lines = Files.write(folder.resolve("lines"), unit.lines);
    Path huge = Files.write(folder.resolve("huge"), new byte[200 << 20]);
    try (BareBroker broker = new BareBroker(folder, "max_queued_messages 0");
        ServerProcess server =
            new ServerProcess(folder.resolve("server"), broker.url(), "--keys", keys())) {
      String publish =
          "mosquitto_pub -h 127.0.0.1 -p " + broker.port + " -q 1 -t sootline/cell-3/telemetry ";
      Program.must("sh", "-c", publish + "-l <\"$0\"", lines);
      server.close();
      Program.must("sh", "-c", publish + "-f \"$0\"", huge);
      server.start();

      Api.see(() -> assertThat(server.api.count("oversized")).isOne());
      assertThat(server.api.records("cell-3")).isEqualTo(unit.lines);
    }
  }
}
