package sootline.uplink;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import sootline.acquisition.WallClock;
import sootline.command.Commands;
import sootline.command.Reply;
import sootline.input.BadInput;
import sootline.input.Table;
import sootline.json.Json;
import sootline.store.Store;
import sootline.store.disk.StoreFailure;

/**
 * Lets a request from the broker through only if it is allowed, live, and seen for the first time.
 */
final class CommandGate {
  private static final String SEEN = "mqtt-commands";
  private static final Duration LONGEST_LIFE = Duration.ofHours(1);
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final int LONGEST_ID = 64;
  private static final int MOST_REMEMBERED = 256;

  private final List<String> allowed;
  private final Store store;
  private final Commands commands;
  private final WallClock wall;

  /** Finds out whether the broker retains the request. */
  @FunctionalInterface
  interface RetainProbe {
    boolean isRetained() throws InterruptedException;
  }

  CommandGate(List<String> allowed, Store store, Commands commands, WallClock wall) {
    this.allowed = allowed;
    this.store = store;
    this.commands = commands;
    this.wall = wall;
  }

  ObjectNode answer(String text, RetainProbe probe) throws InterruptedException {
    ObjectNode answer = Json.object().putNull("id");
    Reply reply;
    try {
      ObjectNode request = Json.parse("command", text);
      Table table = Json.table("command", request);
      String id = table.requireText("id", "give each request one of its own");
      if (id.isEmpty() || id.length() > LONGEST_ID) {
        throw table.error("id", "must have 1 to " + LONGEST_ID + " characters");
      }
      answer.set("id", request.get("id"));
      reply = decide(id, table, request.path("args"), probe);
    } catch (StoreFailure | ExecutionException | TimeoutException e) {
      reply = Reply.refused(503, "the unit did not answer in time; see its status");
    } catch (BadInput e) {
      reply = Reply.refused(400, String.valueOf(e.getMessage()));
    }
    return answer.put("status", reply.status()).setAll(reply.body());
  }

  private Reply decide(String id, Table request, JsonNode args, RetainProbe probe)
      throws InterruptedException, ExecutionException, TimeoutException {
    String name = request.requireText("name", "name the command");
    if (!allowed.contains(name)) {
      return Reply.refused(
          403, "that command is not allowed over MQTT; add its name to mqtt.commands");
    }
    Instant expires =
        request.requireTime(
            "expires", "give a time within the next hour, such as \"2026-03-31T12:00:00Z\"");
    String who =
        "mqtt"
            + request
                .text("by")
                .map(by -> ":" + by.substring(0, Math.min(64, by.length())))
                .orElse("");
    if (request.has("args") && !args.isObject()) {
      throw request.error("args", "must be a JSON object");
    }
    request.rejectUnknown();
    Instant now = wall.now();
    if (!expires.isAfter(now)) {
      return Reply.refused(410, "the request has expired; the unit's time is " + now);
    } else if (expires.isAfter(now.plus(LONGEST_LIFE))) {
      return Reply.refused(400, "expires is over an hour ahead; the unit's time is " + now);
    } else if (probe.isRetained()) {
      return Reply.refused(400, "the request is retained; clear it, and publish without retain");
    }
    ObjectNode seen = store.history().setting(SEEN).orElseGet(Json::object);
    if (seen.has(id)) {
      return Reply.refused(409, "a request with this id has been seen already; use a new id");
    } else if (!remember(seen, id, expires, now)) {
      return Reply.refused(
          503, "the request cannot be stored just now; send it later with a new id");
    }
    ObjectNode body = args instanceof ObjectNode object ? object : Json.object();
    return commands.submit(name, body, who).get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  /** Commits an id before its command runs, so that a repeat does nothing after a restart too. */
  private boolean remember(ObjectNode seen, String id, Instant expires, Instant now)
      throws InterruptedException, ExecutionException, TimeoutException {
    if (seen.size() >= MOST_REMEMBERED) {
      seen.properties().stream()
          .filter(
              entry ->
                  Math.abs(entry.getValue().asLong() - now.getEpochSecond())
                          > LONGEST_LIFE.toSeconds()
                      || entry.getValue().asLong() < now.getEpochSecond())
          .findFirst()
          .ifPresent(oldest -> seen.remove(oldest.getKey()));
    }
    if (seen.size() >= MOST_REMEMBERED || !store.state().writable()) {
      return false;
    }
    seen.put(id, expires.getEpochSecond());
    return store
        .outcomeOf(() -> store.submit(to -> to.save(SEEN, seen)))
        .get(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .isEmpty();
  }
}
