package sootline.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** What the unit has stored. Lists are newest first, and any thread may ask for them. */
public interface Archive {
  /** Those that the search in the query finds. */
  JsonNode tests(Parameters asked);

  /** The same, all of them, as CSV. */
  Document testTable(Parameters asked);

  /** The vehicles whose plate or VIN holds a text, each with its last sheet and results. */
  JsonNode vehicles(String text);

  JsonNode shop();

  /** Records of one type: {@code check} or {@code alarm}. */
  JsonNode records(String type, long before, int limit);

  /** One of a test's files, such as {@code report.html}. */
  Optional<Document> testFile(String testId, String name);

  JsonNode opacity(String channel, long fromMs, long toMs, int maxPoints);

  JsonNode drift(int meter);

  JsonNode engines();
}
