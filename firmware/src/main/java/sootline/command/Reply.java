package sootline.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.json.Json;

/**
 * The answer to a command.
 *
 * @param status as in HTTP: 200, 400 bad input, 404 unknown, 409 not now, 500 our fault, 503 busy
 */
public record Reply(int status, ObjectNode body) {
  public static Reply accepted(ObjectNode details) {
    return new Reply(200, Json.object().put("ok", true).setAll(details));
  }

  public static Reply refused(int status, String error) {
    return new Reply(status, Json.object().put("ok", false).put("error", error));
  }

  public boolean ok() {
    return status == 200;
  }
}
