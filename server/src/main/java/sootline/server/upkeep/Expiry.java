package sootline.server.upkeep;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sootline.server.data.FleetDatabase;
import sootline.server.data.UnitKeys;
import sootline.server.intake.Intake;

/** Lets go of old telemetry, and of what nobody came to trust. Ages count from the arrival here. */
public record Expiry(FleetDatabase database, Intake intake, Duration telemetryLasts, Clock clock) {
  static final Duration UNTRUSTED_LASTS = Duration.ofDays(30);
  private static final int ROWS_A_COMMIT = 2000;

  /** Drops one round, and says whether there may be more. */
  public boolean step() {
    long untrustedMs = clock.millis() - UNTRUSTED_LASTS.toMillis();
    database.change(sql -> sql.run("DELETE FROM pieces WHERE received_ms < ?", untrustedMs));
    for (String device :
        database.read(
            sql ->
                sql.list(
                    "SELECT device FROM units WHERE trust = 0 AND seen_ms < ?",
                    row -> row.getString(1),
                    untrustedMs))) {
      database.write(sql -> new UnitKeys(sql, device).forgetStranger());
    }
    boolean more = dropTelemetry();
    return intake.expireWaiting(untrustedMs) || more;
  }

  private boolean dropTelemetry() {
    List<Object[]> old =
        database.read(
            sql ->
                sql.list(
                    "SELECT stream_id, seq FROM records WHERE type = 'telemetry' AND received_ms < ? ORDER BY received_ms LIMIT ?",
                    row -> new Object[] {row.getLong(1), row.getLong(2)},
                    clock.millis() - telemetryLasts.toMillis(),
                    ROWS_A_COMMIT));
    if (old.isEmpty()) {
      return false;
    }
    Map<Long, Long> highest =
        old.stream()
            .collect(Collectors.toMap(row -> (Long) row[0], row -> (Long) row[1], Math::max));
    database.change(
        sql -> {
          sql.run(
              "SELECT 1 FROM units WHERE device IN (SELECT device FROM streams WHERE id IN %s) ORDER BY device%s"
                  .formatted(FleetDatabase.list(highest.keySet()), database.forUpdate()),
              highest.keySet().toArray());
          sql.runEach("DELETE FROM records WHERE stream_id = ? AND seq = ?", old);
          sql.runEach(
              "UPDATE streams SET expired_seq = ? WHERE id = ? AND expired_seq < ?",
              highest.entrySet().stream()
                  .map(each -> new Object[] {each.getValue(), each.getKey(), each.getValue()})
                  .toList());
        });
    return true;
  }
}
