package sootline.server.upkeep;

import java.time.Clock;
import java.util.List;
import org.tinylog.Logger;
import sootline.evidence.Recomputation;
import sootline.input.Table;
import sootline.server.data.Concern;
import sootline.server.data.FleetDatabase;
import sootline.server.data.HeldTest;
import sootline.server.data.UnitKeys;
import sootline.store.disk.StoreFailure;

/** Computes each result again, once its whole trace is here. */
public record Auditor(FleetDatabase database, Clock clock) {
  private record Due(long id, long count) {}

  /** Looks at some results that have grown, and says whether there were any. */
  public boolean step() {
    List<Due> due =
        database.read(
            sql ->
                sql.list(
                    "SELECT id, due FROM results WHERE due > 0 ORDER BY id LIMIT 16",
                    row -> new Due(row.getLong(1), row.getLong(2))));
    due.forEach(this::audit);
    return !due.isEmpty();
  }

  private void audit(Due due) {
    HeldTest test = HeldTest.find(database, due.id).orElseThrow();
    if (!test.isWhole()) {
      // A part that has come meanwhile has raised the count, and keeps it due.
      database.change(
          sql -> sql.run("UPDATE results SET due = 0 WHERE id = ? AND due = ?", due.id, due.count));
      return;
    }
    Recomputation found = recompute(test);
    String words = FleetDatabase.plain(found.words(), 1000);
    database.change(
        sql -> {
          if (found.standing() == Recomputation.Standing.DIFFERS) {
            new UnitKeys(sql, test.device()).lock();
            String message =
                "Test %s: %s. Do not rely on it".formatted(HeldTest.keyOf(test.result()), words);
            Concern.RESULT_DIFFERS.raise(sql, test.device(), message, clock.millis());
          }
          sql.run(
              "UPDATE results SET standing = ?, remark = ?, due = 0 WHERE id = ?",
              Table.word(found.standing()),
              words,
              due.id);
        });
  }

  private static Recomputation recompute(HeldTest test) {
    try {
      return Recomputation.of(test.result(), test.trace());
    } catch (StoreFailure later) {
      throw later;
    } catch (RuntimeException e) {
      Logger.error(e, "A result of {} could not be computed again", test.device());
      return new Recomputation(
          Recomputation.Standing.DIFFERS, "it could not be computed again (" + e + ")");
    }
  }
}
