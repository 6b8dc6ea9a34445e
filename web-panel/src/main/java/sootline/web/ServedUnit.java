package sootline.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.CompletableFuture;

/** The running unit, as the panel sees it. */
public interface ServedUnit {
  /** The latest snapshot, as JSON on one line. It must never block. */
  String status();

  /** Queues a command on behalf of {@code who}. */
  CompletableFuture<Answer> command(String name, ObjectNode body, String who);

  /** A command's HTTP status and body. */
  record Answer(int status, JsonNode body) {}
}
