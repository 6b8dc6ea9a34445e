package sootline.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import sootline.command.Commands;
import sootline.json.Json;
import sootline.web.ServedUnit;

/** Gives the panel the unit's status, and passes its commands to the one catalogue. */
final class RunningUnit implements ServedUnit {
  private final Supplier<JsonNode> snapshot;
  private final Commands commands;
  private JsonNode written = Json.object();
  private String text = "";

  RunningUnit(Supplier<JsonNode> snapshot, Commands commands) {
    this.snapshot = snapshot;
    this.commands = commands;
  }

  /** Open pages ask more often than it changes, so each snapshot is written once. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public synchronized String status() {
    JsonNode latest = snapshot.get();
    if (latest != written) {
      written = latest;
      text = Json.write(latest);
    }
    return text;
  }

  @Override
  public CompletableFuture<Answer> command(String name, ObjectNode body, String who) {
    return commands
        .submit(name, body, who)
        .thenApply(reply -> new Answer(reply.status(), reply.body()));
  }
}
