package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sqlite.SQLiteErrorCode;
import sootline.json.Json;
import sootline.store.disk.Sql;
import sootline.store.record.RecordType;

class FailedWriteTest {
  @TempDir Path data;
  private final List<String> told = new CopyOnWriteArrayList<>();
  private Shelf shelf;
  private Store store;

  @BeforeEach
  void open() {
    shelf = new Shelf(data, 2 << 20);
    store = shelf.store;
  }

  @AfterEach
  void close() {
    shelf.close();
  }

  private void submit(String name, Write write) {
    store.submit(write, () -> told.add(name), why -> told.add(name + ": " + why));
  }

  private static Write record(String name) {
    return to -> to.append(RecordType.CHECK, Json.object().put("name", name));
  }

  private static SQLException diskError() {
    return new SQLException("disk I/O error", null, SQLiteErrorCode.SQLITE_IOERR.code);
  }

  private List<String> stored() {
    assertThat(store.flush(Duration.ofSeconds(10))).isTrue();
    assertThat(shelf.verify(data).whole()).isTrue();
    return shelf.records().stream().map(record -> record.at("/data/name").asText()).toList();
  }

  /** The next commits reach the disk, and then end in an error. */
  private void doubt(int commits) {
    AtomicInteger left = new AtomicInteger(commits);
    store
        .outbox()
        .onCommit(
            () -> {
              if (left.getAndDecrement() > 0) {
                throw new IllegalStateException("after the commit");
              }
            });
  }

  private void awaitFailure() {
    await().pollInterval(Duration.ofMillis(10)).until(() -> !store.state().writable());
  }

  @Test
  void writesBehindDoubtfulCommitsAreStoredOnce() {
    doubt(3);
    submit("a", record("a"));
    awaitFailure();
    submit("b", record("b"));
    submit("c", record("c"));

    assertThat(stored()).containsExactly("a", "b", "c");
    assertThat(told).containsExactly("a", "b", "c");
    assertThat(store.outbox().queued()).isEqualTo(3);
  }

  @Test
  void aDoubtfulCommitWithNoRecordIsNotRepeated() throws SQLException {
    doubt(1);
    submit("block", to -> to.add(new BlockMean("opacity", Instant.EPOCH, 1, 2, 1)));
    awaitFailure();
    submit("a", record("a"));

    assertThat(stored()).containsExactly("a");
    try (Sql sql = Sql.forReading(data.resolve("sootline.db"))) {
      assertThat(sql.number("SELECT count(*) FROM blocks")).isOne();
    }
  }

  @Test
  void aDoubtfulCommitThatMadeRoomIsNotTakenForTheWrites() {
    String filler = "{\"filler\":\"" + "x".repeat(1_700_000) + "\"}";
    store.submit(to -> to.append(RecordType.TELEMETRY, filler, null), () -> doubt(1));
    await().until(() -> store.backlog() == 0);
    submit("a", record("a"));

    assertThat(stored()).containsExactly("records-dropped", "a");
    assertThat(store.outbox().queued()).isEqualTo(2);
  }

  @Test
  void aWriteThatMeetsADiskErrorWaitsAndIsNotSetAside() {
    AtomicBoolean failing = new AtomicBoolean(true);
    submit(
        "a",
        to -> {
          record("a").apply(to);
          if (failing.get()) {
            throw diskError();
          }
        });
    awaitFailure();
    assertThat(told).isEmpty();
    assertThat(store.state().error()).contains("make the disk writable");
    failing.set(false);

    assertThat(stored()).containsExactly("a");
  }

  static Stream<Write> faultyWrites() {
    return Stream.of(
        to -> {
          throw new IllegalStateException("a slip");
        },
        to -> {
          throw new StackOverflowError();
        },
        to -> to.sql().run("INSERT INTO settings VALUES ('key', NULL)"));
  }

  @ParameterizedTest
  @MethodSource("faultyWrites")
  void aWriteThatThrowsIsSetAsideAloneAndWhole(Write faulty) {
    submit("a", record("a"));
    submit(
        "b",
        to -> {
          record("b").apply(to);
          faulty.apply(to);
        });
    submit("c", record("c"));

    assertThat(stored()).containsExactly("a", "write-failed", "c");
    assertThat(store.state().writable()).isTrue();
    assertThat(told).hasSize(3).startsWith("a").endsWith("c");
    assertThat(told.get(1))
        .isEqualTo("b: " + shelf.records().get(1).at("/data/message").asText())
        .contains("a fault of ours");
  }

  @Test
  void aCallbackThatThrowsHoldsUpNothing() {
    store.submit(
        record("a"),
        () -> {
          throw new AssertionError("a slip");
        });
    submit("b", record("b"));

    assertThat(stored()).containsExactly("a", "b");
    assertThat(told).containsExactly("b");
  }

  @Test
  void aFaultOfTheStoreItselfIsNotBlamedOnTheDiskAndStarvesTheWatchdog() {
    doubt(Integer.MAX_VALUE);
    submit("a", record("a"));
    awaitFailure();
    long rounds = store.rounds();

    assertThat(store.state().error()).contains("a fault of ours").doesNotContain("disk");
    await().during(Duration.ofMillis(1200)).until(() -> store.rounds() == rounds);
  }

  @Test
  void closingTellsTheSendersOfWhatTheDiskNeverTook() {
    submit(
        "a",
        to -> {
          throw diskError();
        });
    store.close();
    submit("late", record("late"));

    assertThat(told).hasSize(2).allMatch(outcome -> outcome.contains("stopped before"));
  }
}
