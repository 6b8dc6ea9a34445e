package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sootline.provisioning.Announced;
import sootline.provisioning.Sha256;
import sootline.server.data.FleetDatabase;
import sootline.server.data.Lines;
import sootline.store.record.Envelope;
import sootline.store.record.RecordType;

/** Whom the server believes, and what a stranger can cost it. */
class TrustTest extends OnADesk {

  private int decide(String decision, Author unit) {
    return api.post(
        "api/units/" + unit.device + "/" + decision,
        "{'fingerprint': '" + Announced.fingerprint(unit.key()).toUpperCase(Locale.ROOT) + "'}");
  }

  @Test
  void aNewUnitsRecordsWaitUnconfirmedUntilItsKeyIsApproved() {
    Author unit = new Author("new-1", 5).telemetry(150);
    desk.send("new-1", "status", List.of(unit.status()));
    desk.send(unit, unit.lines);

    assertThat(api.troubles("new-1")).containsExactly("unapproved");
    assertThat(api.records("new-1")).isEmpty();
    assertThat(desk.receipts()).isEmpty();
    assertThat(decide("approve", new Author("new-1", 6))).isEqualTo(409);

    assertThat(decide("approve", unit)).isEqualTo(200);
    desk.settle();
    assertThat(api.records("new-1")).isEqualTo(unit.lines);
    assertThat(api.json("api/units/new-1").path("waiting_bytes").asInt(-1)).isZero();
    assertThat(api.text("api/units/new-1")).contains("token:test@127.0.0.1");
    assertThat(api.post("api/units/new-1/forget", "{}")).isEqualTo(409);
  }

  @Test
  void aForgeryRaisesAnAlarmAndTakesNoPlace() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(3);
    String changed = unit.lines.get(1).replace("4.51", "0.51");
    String covered = Envelope.covered(changed).orElseThrow();
    String rehashed =
        Envelope.sealed(
            covered, Sha256.of(covered), Envelope.signature(unit.lines.get(1)).orElseThrow());
    desk.send(unit, List.of(changed, rehashed, desk.trusted("cell-4").nextTelemetry()));
    desk.send(unit, unit.lines);

    assertThat(api.records("cell-3")).isEqualTo(unit.lines);
    assertThat(api.count("forged")).isEqualTo(3);
    assertThat(api.troubles("cell-3")).containsExactly("forged");
  }

  @Test
  void aChangedKeyIsAnAlarmUntilApprovedAndARefusedOneSignsNothingMore() throws IOException {
    Author former = desk.trusted("cell-3").telemetry(2);
    Author next = new Author("cell-3", 99).telemetry(2);
    desk.send(former, former.lines);
    desk.send("cell-3", "status", List.of(next.status()));
    desk.send(next, next.lines);

    assertThat(api.troubles("cell-3")).containsExactly("forged", "key-changed");
    assertThat(api.records("cell-3")).isEqualTo(former.lines);

    assertThat(List.of(decide("approve", next), decide("refuse", former))).containsOnly(200);
    desk.send(former, List.of(former.nextTelemetry()));
    assertThat(api.records("cell-3")).hasSize(4).containsAll(next.lines);
  }

  @Test
  void anotherUnitsRecordsUnderOneKeyAndAnEndThatNeverCameAreShown() throws IOException {
    desk.trusted("cell-3");
    Author copy = new Author("cell-4", "cell-3".hashCode()).telemetry(2);
    desk.send("cell-3", "telemetry", copy.lines);
    desk.send("cell-3", "status", List.of(copy.status().replace("}", ",\"delivered_seq\":9}")));

    assertThat(api.troubles("cell-3")).containsExactly("other-id", "records-missing");
    assertThat(api.json("api/units/cell-3").path("missing").asInt()).isEqualTo(7);
  }

  @Test
  void junkIsCountedAndStopsNothing() throws IOException {
    Author unit = desk.trusted("cell-3");
    for (String word : List.of("result", "status", "piece")) {
      desk.send(
          "cell-3",
          word,
          List.of(
              "",
              "null",
              "{}",
              "[".repeat(5000),
              "{\"state\":\"\\u0000\"}",
              "x".repeat((2 << 20) + 1)));
      desk.hand("sootline/cell-3/" + word, new byte[] {(byte) 0xFF, 0, (byte) 0xC3});
    }
    desk.hand("sootline/no such;id/result", Lines.bytes(new Author("x", 1).nextTelemetry()));
    unit.add(
        RecordType.RESULT,
        "{'test_id':'a\\u0000b','engine':'\\u0000\\ud800','verdict':7,'trace':{'parts':-1},'values':3}");
    unit.add(
        RecordType.TELEMETRY, "{'blocks':[{'start':'soon'},7],'channels':{'opacity':[1e999]}}");
    unit.add(
        RecordType.ALARM,
        "{'name':'records-dropped','state':'event','ranges':[{'stream':'s','from_seq':9,'to_seq':2},4]}");
    desk.send(unit, unit.lines);

    assertThat(List.of(api.count("malformed"), api.count("oversized"))).containsExactly(19L, 3L);
    assertThat(api.records("cell-3")).isEqualTo(unit.lines);
    assertThat(api.json("api/results").at("/0/standing").asText()).isEqualTo("waiting");
    assertThat(List.of("api/units", "api/results.csv", "metrics"))
        .allMatch(path -> api.code(path) == 200);
  }

  @Test
  void strangersAreBoundedInNumberAndBytesAndAreForgottenInTime() throws IOException {
    Author known = desk.trusted("cell-3").telemetry(1);
    Author loud = new Author("loud", 1);
    String large = "{'message':'" + "x".repeat(1 << 20) + "'}";
    desk.send(loud, Stream.generate(() -> loud.sign(RecordType.ALARM, large)).limit(17).toList());
    IntStream.range(0, 1005)
        .forEach(
            i -> desk.hand("sootline/s" + i + "/status", Lines.bytes("{\"state\":\"online\"}")));
    desk.send(known, known.lines);

    assertThat(api.count("no-room")).isEqualTo(2 + 6);
    assertThat(api.json("api/units").path("total").asInt()).isEqualTo(1001);
    assertThat(api.records("cell-3")).isEqualTo(known.lines);

    desk.pass(Duration.ofDays(31), Duration.ofDays(400));
    assertThat(api.json("api/units").path("total").asInt()).isOne();
  }

  @Test
  void everyRouteNeedsALoginAndBadInputNamesItsCure() throws IOException {
    desk.trusted("cell-3");
    Api stranger = new Api(api.url(), "guess");

    assertThat(
            Stream.of(
                    "api/status",
                    "metrics",
                    "api/units",
                    "api/units/cell-3/records",
                    "api/results.csv")
                .map(stranger::code))
        .containsOnly(401);
    assertThat(stranger.post("api/units/cell-3/approve", "{}")).isEqualTo(401);
    assertThat(api.ask("api/results?from=soon", Optional.empty()).body())
        .contains("from is \\\"soon\\\"; give 2026");
    assertThat(
            Stream.of("api/units/cell-4", "api/units/cell-3/other", "api/results/x/report.html")
                .map(api::code))
        .containsOnly(404);
  }

  @Test
  void aDatabaseOfALaterReleaseIsRefused() throws Exception {
    Optional<String> url = database();
    Path file = folder.resolve("later.db");
    try (FleetDatabase later = new FleetDatabase(file, url)) {
      later.change(sql -> sql.run("INSERT INTO format VALUES (99)"));
    }

    assertThatThrownBy(() -> new FleetDatabase(file, url))
        .hasMessageContaining("format version 99");
  }
}
