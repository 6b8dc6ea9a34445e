package sootline.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.server.data.Lines;
import sootline.store.record.Piece;
import sootline.store.record.Receipt;
import sootline.store.record.RecordType;

/** Whatever order records come in, the server holds each once and knows what it lacks. */
class ChainTest extends OnADesk {

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void anyOrderWithRepeatsGivesTheStreamAndNoReceiptClaimsMoreThanHasCome(int seed)
      throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(120);
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, 180).mapToObj(i -> i % 120).toList());
    Collections.shuffle(order, random);
    Set<Long> sent = new HashSet<>();

    while (!order.isEmpty()) {
      List<Integer> some = order.subList(0, Math.min(order.size(), 1 + random.nextInt(40)));
      some.forEach(index -> sent.add(index + 1L));
      desk.send(unit, some.stream().map(unit.lines::get).toList());
      some.clear();
      Receipt receipt = desk.receipts().get(0);
      assertThat(LongStream.rangeClosed(1, 130).filter(receipt::covers))
          .containsExactlyInAnyOrderElementsOf(sent);
    }

    assertThat(api.records("cell-3")).isEqualTo(unit.lines);
    assertThat(api.count("repeat")).isEqualTo(60);
    assertThat(api.troubles("cell-3")).isEmpty();
  }

  @Test
  void aDeclaredGapIsFollowedAndALateRecordOfItIsStillTaken() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(20);
    unit.declare("records-dropped", 5, 12);
    desk.send(unit, unit.lines.subList(0, 6));
    desk.send(unit, unit.lines.subList(14, 21));

    assertThat(desk.receipts())
        .containsExactly(new Receipt(unit.stream(), 12, List.of(new Receipt.Run(15, 21))));
    assertThat(api.troubles("cell-3")).containsExactly("records-missing");

    desk.send(unit, List.of(unit.lines.get(12), unit.lines.get(13), unit.lines.get(8)));
    assertThat(desk.receipts()).containsExactly(new Receipt(unit.stream(), 21, List.of()));
    assertThat(api.json("api/units/cell-3").at("/streams/0/dropped").asInt()).isEqualTo(5);
    assertThat(api.troubles("cell-3")).isEmpty();
    assertThat(verified(api.records("cell-3"), unit.key(), 1)).startsWith("OK: 16 records");
  }

  @Test
  void prunedRecordsThatNeverCameAreALossThatHoldsNoReceiptBack() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(10);
    unit.declare("records-pruned", 1, 4);
    desk.send(unit, unit.lines.subList(4, 11));

    assertThat(desk.receipts().get(0).seq()).isEqualTo(11);
    assertThat(api.troubles("cell-3")).containsExactly("records-lost");
  }

  @Test
  void aNewStreamFollowsTheOldOneHoweverLateThatComes() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(3);
    unit.beginStream();
    unit.telemetry(2);
    desk.send(unit, unit.lines.subList(3, 5));
    desk.send(unit, unit.lines.subList(0, 3));

    assertThat(api.records("cell-3")).isEqualTo(unit.lines);
    assertThat(desk.receipts()).extracting(Receipt::seq).containsExactlyInAnyOrder(3L, 2L);
  }

  @Test
  void aSecondRecordOfOneSeqDisplacesNothingAndIsKeptApart() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(5);
    desk.send(unit, unit.lines);
    unit.rewindTo(4);
    String rival = unit.sign(RecordType.CHECK, "{}");
    desk.send(unit, List.of(rival, rival));

    assertThat(api.records("cell-3")).isEqualTo(unit.lines);
    assertThat(api.text("api/units/cell-3/rivals")).isEqualTo(rival + "\n");
    assertThat(api.troubles("cell-3")).containsExactly("conflict");

    desk.send(unit, List.of(unit.nextTelemetry()));
    assertThat(api.post("api/units/cell-3/acknowledge", "{'alarm': 'conflict'}")).isEqualTo(200);
    assertThat(api.troubles("cell-3")).containsExactly("broken-chain");
  }

  @Test
  void noReceiptCoversABranchThatACopiedCardSignedAndTheServerNeverGot() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(700);
    desk.send(unit, unit.lines);
    unit.rewindTo(300);
    List<String> branch =
        Stream.generate(() -> unit.sign(RecordType.CHECK, "{}")).limit(402).toList();
    desk.send(unit, branch.subList(400, 402));

    for (int round = 0; round < 2; round++) {
      Receipt receipt = desk.receipts().get(0);
      assertThat(receipt.highest()).isEqualTo(702);
      desk.send(
          unit,
          IntStream.range(0, 402)
              .filter(i -> !receipt.covers(301 + i))
              .mapToObj(branch::get)
              .toList());
    }

    assertThat(api.text("api/units/cell-3/rivals").lines()).isEqualTo(branch.subList(0, 400));
    assertThat(desk.receipts()).containsExactly(new Receipt(unit.stream(), 702, List.of()));
  }

  @Test
  void aRecordThatFillsAGapMustMeetBothItsEnds() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(3);
    desk.send(unit, List.of(unit.lines.get(0), unit.lines.get(2)));
    unit.rewindTo(1);
    desk.send(unit, List.of(unit.sign(RecordType.CHECK, "{}")));

    assertThat(api.text("api/units/cell-3")).contains("seq 3", "does not follow");
  }

  @Test
  void piecesInAnyOrderAndSizeGiveTheRecordAndAForgedOneBlocksNothing() throws IOException {
    Author unit = desk.trusted("cell-3");
    String line =
        unit.add(
            RecordType.ALARM,
            "{'name':'n','state':'event','message':'" + "é😀".repeat(9000) + "'}");
    List<String> pieces = new ArrayList<>(Piece.cut(line, 9000));
    Collections.reverse(pieces);
    List<String> spoilt = new ArrayList<>(pieces);
    spoilt.set(2, pieces.get(2).replaceFirst("\"bytes\":\".{8}", "\"bytes\":\"QUFBQUFB"));

    desk.send("cell-3", "piece", Piece.cut(line, 20_000).subList(0, 2));
    desk.send("cell-3", "piece", spoilt);
    assertThat(api.records("cell-3")).isEmpty();
    desk.send("cell-3", "piece", pieces);
    assertThat(api.records("cell-3")).containsExactly(line);
  }

  @Test
  void oldTelemetryGoesAndLeavesNoGapNorComesBack() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(50);
    String check = unit.add(RecordType.CHECK, "{}");
    desk.send(unit, unit.lines);
    desk.pass(Duration.ofDays(6), Duration.ofDays(10));
    desk.send(unit, unit.telemetry(2).lines.subList(51, 53));
    desk.pass(Duration.ofDays(6), Duration.ofDays(10));
    desk.send(unit, unit.lines);

    assertThat(api.records("cell-3")).hasSize(3).startsWith(check);
    assertThat(desk.receipts().get(0).seq()).isEqualTo(53);
    assertThat(api.json("api/units/cell-3").at("/streams/0/whole_from_seq").asInt()).isEqualTo(51);
    assertThat(verified(api.records("cell-3"), unit.key(), 51)).startsWith("OK");
    assertThat(
            api.json(
                    "api/units/cell-3/opacity?from_ms=0&points=2000&to_ms="
                        + Author.START.plusSeconds(999).toEpochMilli())
                .path("mean")
                .toString())
        .isEqualTo("[4.5]");
  }

  @Test
  void nothingIsAcknowledgedWhileTheDatabaseRefusesAndAllIsStoredAfterwards() throws IOException {
    Author unit = desk.trusted("cell-3").telemetry(3);
    desk.database.change(sql -> sql.run("ALTER TABLE records RENAME TO away"));
    unit.lines.forEach(line -> desk.hand("sootline/cell-3/telemetry", Lines.bytes(line)));
    Api.see(() -> assertThat(api.text("metrics")).contains("sootline_database_up 0"));

    assertThat(desk.unacknowledged()).isEqualTo(3);
    assertThat(desk.receipts()).isEmpty();

    desk.database.change(sql -> sql.run("ALTER TABLE away RENAME TO records"));
    desk.settle();
    assertThat(api.records("cell-3")).isEqualTo(unit.lines);
  }
}
