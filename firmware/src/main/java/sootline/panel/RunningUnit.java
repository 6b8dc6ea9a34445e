package sootline.panel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import sootline.command.Commands;
import sootline.web.Unit;

/** Passes the panel's commands to the one catalogue. */
record RunningUnit(Supplier<String> snapshot, Commands commands) implements Unit {
  @Override
  public String status() {
    return snapshot.get();
  }

  @Override
  public CompletableFuture<Answer> command(String name, ObjectNode body, String who) {
    return commands
        .submit(name, body, who)
        .thenApply(reply -> new Answer(reply.status(), reply.body()));
  }
}
