package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.bench.Usage;
import sootline.provisioning.MqttSettings;
import sootline.store.record.RecordType;
import sootline.system.Program;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.Topics;

/**
 * The server's figures in docs/performance.md. Each rate is that of emptying a full queue at the
 * broker.
 */
class ServerBenchmark {
  private static final int UNITS = 1000;
  private static final int FIRST = 100_000;
  private static final int ALL = Integer.getInteger("sootline.records", 1_000_000);
  private static final int ONE_RESULT_IN = 100;

  @TempDir Path folder;
  private final List<Author> units =
      IntStream.range(0, UNITS).mapToObj(i -> new Author("unit-" + i, i)).toList();
  private int published;

  @ParameterizedTest
  @ValueSource(strings = {"SQLite", "PostgreSQL"})
  void measure(String kind) throws Exception {
    for (Author unit : units) {
      unit.saveKeyIn(folder.resolve("keys"));
    }
    try (BareBroker broker =
            new BareBroker(
                folder, "max_queued_messages 0\nmax_inflight_messages 1000\nset_tcp_nodelay true");
        Postgres postgres = new Postgres()) {
      List<Object> flags = new ArrayList<>(List.of("--keys", folder.resolve("keys")));
      flags.addAll(kind.equals("SQLite") ? List.of() : List.of("--database", postgres.create()));
      try (ServerProcess server =
          new ServerProcess(folder.resolve("server"), broker.url(), flags.toArray())) {
        String peer =
            "mosquitto_sub -h 127.0.0.1 -p "
                + broker.port
                + " -c -i peer -q 1 -t 'sootline/+/telemetry' -t 'sootline/+/result' ";
        Program.must("sh", "-c", peer + "-E");
        fill(server, broker, FIRST);
        long began = System.nanoTime();
        Program.must("sh", "-c", peer + "-C " + FIRST + " >\"$0\"", folder.resolve("peer.txt"));
        double peerRate = FIRST * 1e9 / (double) (System.nanoTime() - began);
        Program.must("sh", "-c", peer.replace("-c ", "") + "-E");
        report("%s: mosquitto_sub writes %.0f a second".formatted(kind, peerRate));

        drain(kind, server, FIRST, peerRate);
        if (ALL > FIRST) {
          fill(server, broker, ALL - FIRST);
          drain(kind, server, ALL - FIRST, peerRate);
        }
      }
    }
  }

  /** Stops the server, and leaves records in its session. */
  private void fill(ServerProcess server, BareBroker broker, int count) throws Exception {
    server.program().stop();
    Semaphore window = new Semaphore(500);
    try (BrokerLink link = new BrokerLink(MqttSettings.plain(broker.url()), "fleet", 100)) {
      link.connect(message -> {}, () -> {});
      for (int round = 0; round < count / UNITS; round++) {
        boolean results = published / UNITS % ONE_RESULT_IN == ONE_RESULT_IN / 2;
        for (String line :
            units.parallelStream()
                .map(unit -> results ? result(unit) : unit.nextTelemetry())
                .toList()) {
          window.acquire();
          link.publish(
              new Topics(units.get(published++ % UNITS).device)
                  .of(results ? "result" : "telemetry"),
              line,
              false,
              window::release);
        }
      }
      window.acquire(500);
    }
  }

  /** Its trace never comes, so it is listed and searched but not computed again. */
  private String result(Author unit) {
    return unit.sign(
        RecordType.RESULT,
        "{'test_id':'t%d-%s','procedure':'federal','engine':'E%d-%s','verdict':'PASS','values':{},'trace':{'parts':1}}"
            .formatted(published, unit.device, published, unit.device));
  }

  private void drain(String kind, ServerProcess server, int count, double peerRate)
      throws Exception {
    server.start();
    Api.see(() -> assertThat(server.api.count("stored")).isPositive());
    long began = System.nanoTime();
    long first = server.api.count("stored");
    await()
        .atMost(Duration.ofMinutes(20))
        .pollInterval(Duration.ofMillis(250))
        .until(() -> server.api.count("stored") == count);
    double rate = (double) (count - first) * 1e9 / (double) (System.nanoTime() - began);
    report(
        "%s, up to %d records: %.0f a second, %.2f of the peer"
            .formatted(kind, published, rate, rate / peerRate));
    report(
        "  the fleet's list %.0f ms; a search with one result %.0f ms, with none %.0f ms"
            .formatted(
                medianMs(server.api, "api/units"),
                medianMs(server.api, "api/results?engine=50000-unit-777"),
                medianMs(server.api, "api/results?engine=none")));
    report("  peak memory %.0f MiB".formatted(Usage.of(server.program().pid()).peakMib()));
    assertThat(server.api.records("unit-7")).hasSize(published / UNITS);
  }

  private static double medianMs(Api api, String path) {
    double[] times = new double[7];
    Arrays.setAll(
        times,
        unused -> {
          long began = System.nanoTime();
          api.text(path);
          return (double) (System.nanoTime() - began) / 1e6;
        });
    Arrays.sort(times);
    return times[times.length / 2];
  }

  private static void report(String line) {
    System.out.println("Server: " + line);
  }
}
