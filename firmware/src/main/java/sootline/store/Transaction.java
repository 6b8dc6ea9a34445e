package sootline.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import sootline.json.Json;
import sootline.smoke.Block;
import sootline.store.disk.Sql;
import sootline.store.record.Envelope;
import sootline.store.record.Head;
import sootline.store.record.RecordType;
import sootline.store.record.SampleCodec;
import sootline.store.record.Stamp;

/** What a {@link Write} can do. A record and its place in the outbox are one row. */
public final class Transaction {
  private final Sql sql;
  private final Envelope envelope;
  private Head head;
  private Head beforeWrite;
  private Stamp stamp;

  Transaction(Sql sql, Envelope envelope, Head head, Stamp stamp) {
    this.sql = sql;
    this.envelope = envelope;
    this.head = head;
    this.beforeWrite = head;
    this.stamp = stamp;
  }

  /** Adds a record, with the time at which its write was handed in. */
  public Head append(RecordType type, JsonNode data) throws SQLException {
    return append(type, Json.write(data), data.path("test_id").textValue());
  }

  /** Adds a record whose data is JSON text already; {@code tag} is what it can be found by. */
  public Head append(RecordType type, String dataJson, @Nullable String tag) throws SQLException {
    Envelope.Sealed sealed = envelope.seal(head, type, stamp, dataJson);
    sql.run(
        "INSERT INTO records VALUES (?, ?, ?, ?, ?)",
        sealed.head().position(),
        type.word(),
        stamp.time().toEpochMilli(),
        tag,
        sealed.line());
    head = sealed.head();
    return head;
  }

  public void save(String key, JsonNode value) throws SQLException {
    sql.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", key, Json.write(value));
  }

  public void forget(String key) throws SQLException {
    sql.run("DELETE FROM settings WHERE key = ?", key);
  }

  /** Keeps rows of the running test that are not yet in a trace record. */
  public static Write keepLoose(Block rows) {
    byte[] packed = SampleCodec.pack(rows);
    return to -> to.sql.run("INSERT INTO loose_samples (packed) VALUES (?)", (Object) packed);
  }

  public void forgetLooseSamples() throws SQLException {
    sql.run("DELETE FROM loose_samples");
  }

  public void add(BlockMean block) throws SQLException {
    boolean any = !Double.isNaN(block.mean());
    sql.run(
        "INSERT INTO blocks (channel, start_ms, mean, max, coverage) VALUES (?, ?, ?, ?, ?)",
        block.channel(),
        block.start().toEpochMilli(),
        any ? block.mean() : null,
        any ? block.max() : null,
        block.coverage());
  }

  /** The stream that records join. */
  public String stream() {
    return head.stream();
  }

  Head head() {
    return head;
  }

  Sql sql() {
    return sql;
  }

  void beginWrite(Stamp handedIn) throws SQLException {
    sql.run("SAVEPOINT one_write");
    stamp = handedIn;
    beforeWrite = head;
  }

  void undoWrite() throws SQLException {
    sql.run("ROLLBACK TO one_write");
    head = beforeWrite;
  }

  void endWrite() throws SQLException {
    sql.run("RELEASE one_write");
  }

  void startNewStream() {
    head = Head.ofNewStream(head.position());
  }
}
