package sootline.command;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import sootline.input.BadInput;
import sootline.input.Problem;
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

  /** Bad input, with each of its problems. */
  public static Reply refused(BadInput fault) {
    Reply reply = refused(400, String.valueOf(fault.getMessage()));
    addProblems(fault.problems(), reply.body);
    return reply;
  }

  public static void addProblems(List<Problem> problems, ObjectNode answer) {
    ArrayNode list = answer.withArrayProperty("problems");
    problems.forEach(
        each -> list.addObject().put("path", each.path()).put("problem", each.words()));
  }

  public boolean ok() {
    return status == 200;
  }
}
