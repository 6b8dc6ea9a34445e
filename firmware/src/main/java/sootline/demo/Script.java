package sootline.demo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import sootline.command.Commands;
import sootline.command.Reply;
import sootline.hal.Clock;
import sootline.input.BadInput;

/** Things to do one after another, in simulated time. A step may add further steps. */
final class Script {
  private final Clock clock;
  private final Commands commands;
  private final Deque<BooleanSupplier> steps = new ArrayDeque<>();
  private long stepNanos;
  private boolean fresh = true;

  Script(Clock clock, Commands commands) {
    this.clock = clock;
    this.commands = commands;
  }

  Script then(Runnable action) {
    return until(
        () -> {
          action.run();
          return true;
        });
  }

  Script pause(double seconds) {
    return until(() -> clock.nanos() - stepNanos >= Math.round(seconds * 1e9));
  }

  Script until(BooleanSupplier done) {
    steps.add(done);
    return this;
  }

  /** Sends a command. Once the unit has had its step, time stands still until the answer. */
  Script command(String name, ObjectNode body) {
    AtomicReference<CompletableFuture<Reply>> sent = new AtomicReference<>();
    return then(() -> sent.set(commands.submit(name, body, "demo technician")))
        .pause(1e-3)
        .then(
            () -> {
              Reply reply = Objects.requireNonNull(sent.get()).join();
              if (!reply.ok()) {
                throw new BadInput(
                    "demo: " + name + " was refused: " + reply.body().path("error").asText());
              }
            });
  }

  /** Takes as many steps as are due. */
  void advance() {
    while (!steps.isEmpty()) {
      stepNanos = fresh ? clock.nanos() : stepNanos;
      fresh = steps.getFirst().getAsBoolean();
      if (!fresh) {
        return;
      }
      steps.removeFirst();
    }
  }

  boolean finished() {
    return steps.isEmpty();
  }

  void clear() {
    steps.clear();
    fresh = true;
  }
}
