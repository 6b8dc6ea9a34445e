package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.store.disk.Schema;
import sootline.store.disk.Sql;

class TestSearchTest {
  @Test
  void readsNoResultButOnlyTheIndex(@TempDir Path folder) throws SQLException {
    Path file = folder.resolve("test.db");
    try (Sql sql = Sql.forWriting(file)) {
      Schema.migrate(sql, file);

      assertThat(
              sql.list("EXPLAIN QUERY PLAN " + TestSearch.QUERY, row -> row.getString(4), 9, 0, 9))
          .singleElement()
          .asString()
          .contains("COVERING INDEX results_by_subject");
    }
  }
}
