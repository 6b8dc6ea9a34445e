package sootline.session;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.tinylog.Logger;
import sootline.command.NotNow;
import sootline.json.Json;
import sootline.smoke.Block;
import sootline.store.Store;
import sootline.store.Transaction;
import sootline.store.Write;
import sootline.store.disk.StoreFailure;
import sootline.store.record.RecordType;
import sootline.store.record.TraceHash;
import sootline.store.record.TracePart;

/**
 * Stores a test's rows. They reach the disk each second as loose samples, and become a trace record
 * once there are enough of them to pack well.
 */
final class TraceRecorder {
  private static final long LOOSE_NANOS = 900_000_000;
  private static final int PART_VALUES = 20_000;
  private static final double PART_S = 300;

  private final String testId;
  private final Store store;
  private final Block loose;
  private final Block part;
  private final TraceHash hash;
  private int parts;
  private long savedNanos;

  TraceRecorder(String testId, List<String> channels, Store store, long now) {
    this.testId = testId;
    this.store = store;
    loose = new Block(channels, 0);
    part = new Block(channels, 0);
    hash = new TraceHash(channels);
    savedNanos = now;
  }

  /** Counts a part that has become a record. */
  void takeStored(Block stored) {
    hash.add(stored);
    parts++;
  }

  void add(Block rows) {
    loose.addAll(rows);
    part.addAll(rows);
  }

  void step(long now) {
    int size = part.size();
    if (size * (part.channels().size() + 1) >= PART_VALUES
        || (size > 0 && part.times()[size - 1] - part.times()[0] >= PART_S)) {
      store.submit(closePart());
    } else if (now - savedNanos >= LOOSE_NANOS && store.state().writable()) {
      saveLoose();
      savedNanos = now;
    }
  }

  void saveLoose() {
    if (loose.size() > 0) {
      store.submit(Transaction.keepLoose(loose));
      loose.setSize(0);
    }
  }

  /** The write that turns the rows not yet in a record into one. */
  Write closePart() {
    String data = part.size() == 0 ? null : Json.write(TracePart.of(testId, parts + 1, part));
    if (data != null) {
      takeStored(part);
    }
    part.setSize(0);
    loose.setSize(0);
    return to -> {
      to.forgetLooseSamples();
      if (data != null) {
        to.append(RecordType.TRACE, data, testId);
      }
    };
  }

  /** Gives every row so far again, in order. */
  void replay(Consumer<Block> reader) {
    AtomicInteger read = new AtomicInteger();
    try {
      store
          .history()
          .traceSoFar(testId, part.channels())
          .read(
              stored -> {
                read.incrementAndGet();
                reader.accept(stored);
              });
    } catch (StoreFailure e) {
      Logger.debug(e, "The running test's trace cannot be read");
    }
    if (read.get() != parts) {
      throw new NotNow(
          "the disk does not have all of the test's samples yet; try again in a moment");
    }
    reader.accept(part);
  }

  /** What the result says of its trace. Call it once, after the last part is closed. */
  ObjectNode describe() {
    ObjectNode trace =
        Json.object().put("sha256", hash.finish()).put("rows", hash.rows()).put("parts", parts);
    part.channels().forEach(trace.putArray("channels")::add);
    return trace;
  }
}
