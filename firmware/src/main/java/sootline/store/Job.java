package sootline.store;

import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import org.tinylog.Logger;
import sootline.json.Json;
import sootline.store.disk.Sql;
import sootline.store.record.RecordType;
import sootline.store.record.Stamp;

/**
 * A write, with the time at which it was handed in.
 *
 * @param sender takes why the write was not stored, or nothing if it was
 */
record Job(Write write, Stamp stamp, Consumer<Optional<String>> sender) {
  private static final int LONGEST_CAUSE = 200;

  /**
   * Applies the write. One that is itself at fault leaves only an alarm, whose message is returned.
   * If the alarm fails too, the write was not to blame, and the whole transaction fails.
   */
  Optional<String> applyTo(Transaction transaction) throws SQLException {
    transaction.beginWrite(stamp);
    Optional<String> fault = Optional.empty();
    try {
      write.apply(transaction);
    } catch (SQLException | RuntimeException | Error e) {
      if (e instanceof SQLException refusal && !Sql.isStatementsFault(refusal)) {
        throw refusal;
      }
      fault = Optional.of(setAside(transaction, e));
    }
    transaction.endWrite();
    return fault;
  }

  private static String setAside(Transaction transaction, Throwable error) throws SQLException {
    Logger.error(error, "A write failed, and is set aside");
    String message =
        String.format(
            "One write was not stored, by a fault of ours (%."
                + LONGEST_CAUSE
                + "s); please report it with the unit's log",
            error);
    transaction.undoWrite();
    transaction.append(
        RecordType.ALARM,
        Json.object().put("name", "write-failed").put("state", "event").put("message", message));
    return message;
  }

  void tellSender(Optional<String> problem) {
    try {
      sender.accept(problem);
    } catch (RuntimeException | Error e) {
      Logger.error(e, "The sender of a write failed on its outcome");
    }
  }
}
