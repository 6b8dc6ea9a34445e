package sootline.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.store.History;

class TestFolderTest {
  @Test
  void aTestOfTheFirstReleasePrintsWithItsUnitAndKeepsItsResult(@TempDir Path data)
      throws IOException {
    try (InputStream database =
        new GZIPInputStream(History.class.getResourceAsStream("format-1.db.gz"))) {
      Files.copy(database, data.resolve("sootline.db"));
    }
    try (History history = History.open(data)) {
      List<String> ids = history.tests(Long.MAX_VALUE, 100).findValuesAsText("test_id");
      assertThat(ids).isNotEmpty();
      for (String id : ids) {
        Path folder = data.resolve(id);
        TestFolder.write(history, id, folder);
        List<String> records = Files.readAllLines(folder.resolve(TestFolder.RECORDS));
        JsonNode signed = Json.parse("record", records.get(records.size() - 1));
        JsonNode result = Json.parse("result", Files.readString(folder.resolve(TestFolder.RESULT)));
        assertThat(result).isEqualTo(signed.get("data"));
        assertThat(folder.resolve(TestFolder.REPORT))
            .content(StandardCharsets.UTF_8)
            .contains("<p>Unit: " + signed.get("device").asText() + "</p>", "\"Test " + id);
      }
    }
  }
}
