package sootline.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.concurrent.CompletableFuture;

/** Takes commands from any thread. */
@FunctionalInterface
public interface Commands {
  /**
   * Queues a command, and answers once it has been accepted or refused.
   *
   * @param who the sender, as the records will name it
   */
  CompletableFuture<Reply> submit(String name, ObjectNode body, String who);
}
