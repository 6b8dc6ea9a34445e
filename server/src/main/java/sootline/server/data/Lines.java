package sootline.server.data;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import sootline.store.disk.Sql;

/** Records are stored as bytes, so that no database's idea of text can change one. */
public final class Lines {
  private Lines() {}

  public static String in(ResultSet row, int column) throws SQLException {
    return new String(row.getBytes(column), StandardCharsets.UTF_8);
  }

  public static byte[] bytes(String line) {
    return line.getBytes(StandardCharsets.UTF_8);
  }

  public static Optional<String> at(Sql sql, long streamId, long seq) throws SQLException {
    return sql
        .list(
            "SELECT payload FROM records WHERE stream_id = ? AND seq = ?",
            row -> in(row, 1),
            streamId,
            seq)
        .stream()
        .findFirst();
  }
}
