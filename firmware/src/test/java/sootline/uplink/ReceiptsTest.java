package sootline.uplink;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.provisioning.MqttSettings;
import sootline.rig.SteppedTime;
import sootline.store.Outbox;
import sootline.store.Store;
import sootline.store.StoreSettings;
import sootline.store.record.ClockSource;
import sootline.store.record.Receipt;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;
import sootline.uplink.link.Topics;

/** The unit's side of receipts, on a real outbox and a stepped clock. */
class ReceiptsTest {
  private static final long ALL = Long.MAX_VALUE;

  @TempDir Path data;
  private final SteppedTime time = new SteppedTime();
  private Store store;
  private Outbox outbox;
  private Receipts receipts;

  @BeforeEach
  void open() {
    store =
        Store.open(
            new StoreSettings(data, "rig", 64 << 20, false),
            () -> new Stamp(time.now(), ClockSource.TIME_SERVER));
    outbox = store.outbox();
    receipts = new Receipts(outbox, new Topics("rig"), time::nanos);
    add(20);
  }

  @AfterEach
  void close() {
    store.close();
  }

  private void add(int count) {
    store.submit(
        to -> {
          for (int i = 0; i < count; i++) {
            to.append(RecordType.TELEMETRY, Json.object());
          }
        });
    assertThat(store.flush(Duration.ofMinutes(1))).isTrue();
  }

  /** {@code also} is the ends of further runs. */
  private void receive(long seq, long... also) {
    List<Receipt.Run> runs =
        IntStream.range(0, also.length / 2)
            .mapToObj(i -> new Receipt.Run(also[2 * i], also[2 * i + 1]))
            .toList();
    receipts.arrived(
        Receipt.parse(new Receipt(outbox.head().stream(), seq, runs).text()).orElseThrow());
    receipts.count();
  }

  private List<Long> sentAgainAfter(Duration wait, long acknowledged) {
    time.pass(wait);
    List<Long> seqs = new ArrayList<>();
    for (List<Outbox.Entry> some = receipts.missing(acknowledged);
        !some.isEmpty();
        some = receipts.missing(acknowledged)) {
      some.forEach(entry -> seqs.add(entry.seq()));
    }
    return seqs;
  }

  @Test
  void onlyTheGapsAreSentAgainAndOnlyAfterAWhile() {
    receive(5, 8, 10, 12, 15);

    assertThat(outbox.deliveredSeq()).isEqualTo(5);
    assertThat(outbox.queued()).isEqualTo(15);
    assertThat(sentAgainAfter(Duration.ofSeconds(2), ALL)).isEmpty();
    assertThat(sentAgainAfter(Duration.ofSeconds(1), ALL)).containsExactly(6L, 7L, 11L);
    assertThat(sentAgainAfter(Duration.ofHours(1), ALL)).as("with no server to hear it").isEmpty();
  }

  @Test
  void aLostEndIsSentAgainAsFarAsTheBrokerHadTakenIt() {
    receive(15);

    assertThat(sentAgainAfter(Receipts.AFTER_A_GAP, 18)).isEmpty();
    assertThat(receipts.trouble()).isEmpty();
    assertThat(sentAgainAfter(Receipts.AFTER_SILENCE, 18)).containsExactly(16L, 17L, 18L);
    assertThat(receipts.trouble()).get().asString().contains("after seq 15");
  }

  @Test
  void aServerThatHasLostRecordsTakesTheirDeliveryBack() {
    receive(20);
    receive(3, 19, 20);

    assertThat(outbox.deliveredSeq()).isEqualTo(3);
    assertThat(outbox.queued()).isEqualTo(17);
    assertThat(sentAgainAfter(Receipts.AFTER_A_GAP, ALL)).hasSize(15).startsWith(4L);
  }

  @Test
  void aReceiptOfAnotherStreamOrOfRecordsNotYetMadeCountsForNothing() {
    receipts.arrived(new Receipt("another", 20, List.of()));
    receive(21);

    assertThat(outbox.deliveredSeq()).isZero();
    assertThat(
            Stream.of("", "[]", "{\"stream\":\"s\"}", "{\"stream\":\"s\",\"seq\":\"9\"}")
                .map(Receipt::parse))
        .allMatch(Optional::isEmpty);
  }

  @Test
  void aLongGapGoesInRoundsThatFollowAtOnceOrSweepOnIfInVain() {
    add(2000);
    receive(0, 2020, 2020);
    assertThat(sentAgainAfter(Receipts.AFTER_A_GAP, ALL)).hasSize(Receipts.ROUND);

    receive(Receipts.ROUND, 2020, 2020);
    assertThat(sentAgainAfter(Duration.ZERO, ALL)).hasSize(Receipts.ROUND).startsWith(513L);

    receive(Receipts.ROUND, 2020, 2020);
    assertThat(sentAgainAfter(Receipts.AFTER_A_GAP, ALL)).isEmpty();
    assertThat(sentAgainAfter(Receipts.AFTER_A_GAP, ALL)).startsWith(1025L);
  }

  @Test
  void aRecordThatNeverArrivesIsGivenUpAsItIs() {
    for (int round = 0; round < 4; round++) {
      assertThat(receipts.neverArrives()).isEmpty();
      receive(5, 7, 20);
      assertThat(sentAgainAfter(Duration.ofMinutes(1), ALL)).containsExactly(6L);
      assertThat(receipts.copies()).isEqualTo(Math.min(3, round + 1));
    }

    assertThat(receipts.neverArrives()).map(Outbox.Entry::seq).contains(6L);
  }

  @Test
  void theWindowAndTheRateHoldMessagesBackAndSilenceLowersTheRate() {
    Flight flight = new Flight(new MqttSettings.Allowance(3, 200, 9000, true), time::nanos);
    outbox.after(0, 3).forEach(entry -> flight.add(Parcel.of(entry, 9000, true).get(0)));

    assertThat(flight.hasRoom()).isFalse();
    assertThat(flight.waitNanos()).isEqualTo(5_000_000);

    assertThat(flight.broke(true)).isEmpty();
    flight.add(Parcel.of(outbox.after(0, 1).get(0), 9000, true).get(0));
    assertThat(flight.hasRoom()).as("one at a time after a break").isFalse();
    assertThat(flight.waitNanos()).isEqualTo(20_000_000);
  }
}
