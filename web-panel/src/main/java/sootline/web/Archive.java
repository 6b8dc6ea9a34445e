package sootline.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** What the unit has stored. Lists are newest first, and any thread may ask for them. */
public interface Archive {
  JsonNode tests(long before, int limit);

  /** Records of one type: {@code check} or {@code alarm}. */
  JsonNode records(String type, long before, int limit);

  /** One of a test's files, such as {@code report.html}. */
  Optional<Document> testFile(String testId, String name);

  JsonNode opacity(String channel, long fromMs, long toMs, int maxPoints);

  JsonNode drift(int meter);

  JsonNode engines();
}
