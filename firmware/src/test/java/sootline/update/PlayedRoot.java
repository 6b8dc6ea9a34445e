package sootline.update;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sootline.json.Json;
import sootline.provisioning.AtomicFile;

/**
 * Root's side of an update from release 1 to 2, played in the folder that it shares with a unit.
 */
public record PlayedRoot(Path folder) {
  public void says(String id, String state, String cause) {
    AtomicFile.write(
        folder.resolve("update.json"), Json.write(told(id, state).put("cause", cause)));
  }

  public void installs(String id, int percent) {
    AtomicFile.write(
        folder.resolve("update.json"), Json.write(told(id, "installing").put("percent", percent)));
  }

  private static ObjectNode told(String id, String state) {
    return Json.object()
        .put("release", "1")
        .put("trusted", true)
        .put("id", id)
        .put("state", state)
        .put("from", "1")
        .put("to", "2")
        .putNull("percent");
  }

  /** Takes the unit's request, which must end in this word, and gives its id. */
  public String takeRequest(String word) throws IOException {
    Path request = folder.resolve("requests/update");
    String text = Files.readString(request).strip();
    Files.delete(request);
    assertThat(text).endsWith(" " + word);
    return text.substring(0, text.indexOf(' '));
  }
}
