package sootline.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tinylog.Logger;
import sootline.input.BadInput;
import sootline.input.Spelling;
import sootline.json.Json;
import sootline.store.Store;

/** The commands by name, and the queue from their senders to the thread that owns the state. */
public final class Catalogue implements Commands {
  private static final int QUEUE_LENGTH = 32;

  private final Map<String, Consumer<Request>> handlers = new ConcurrentSkipListMap<>();
  private final BlockingQueue<Waiting> waiting = new ArrayBlockingQueue<>(QUEUE_LENGTH);

  private record Waiting(Supplier<Reply> action, CompletableFuture<Reply> sender) {}

  /** Adds a command. Its handler refuses by throwing {@link BadInput} or {@link NotNow}. */
  public void add(String name, Consumer<Request> handler) {
    handlers.put(name, handler);
  }

  /**
   * Adds some commands in place of others, and returns their names. No name that stays is ever
   * missing.
   */
  public Set<String> replace(Set<String> former, Consumer<Catalogue> adding) {
    Catalogue fresh = new Catalogue();
    adding.accept(fresh);
    handlers.putAll(fresh.handlers);
    handlers.keySet().removeIf(name -> former.contains(name) && !fresh.handlers.containsKey(name));
    return Set.copyOf(fresh.names());
  }

  public Set<String> names() {
    return handlers.keySet();
  }

  @Override
  public CompletableFuture<Reply> submit(String name, ObjectNode body, String who) {
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    if (!handlers.containsKey(name)) {
      reply.complete(unknown(name));
    } else if (!waiting.offer(new Waiting(() -> carryOut(name, body, who), reply))) {
      reply.complete(Reply.refused(503, "too many commands are waiting; send it again shortly"));
    }
    return reply;
  }

  /**
   * Carries out the waiting commands on the calling thread. A sender who has its answer finds the
   * change in the status and on the disk, or is told that it is not there.
   */
  public void carryOutWaiting(Store store, Runnable refreshStatus) {
    for (int left = waiting.size(); left > 0; left--) {
      Waiting command = waiting.remove();
      CompletableFuture<Reply> carriedOut = new CompletableFuture<>();
      CompletableFuture<Optional<String>> stored =
          store.outcomeOf(() -> carriedOut.complete(command.action().get()));
      Reply reply = carriedOut.join();
      refreshStatus.run();
      if (!reply.ok()) {
        command.sender().complete(reply);
      } else if (!stored.isDone() && !store.state().writable()) {
        command.sender().complete(Reply.accepted(reply.body().put("stored", false)));
      } else {
        var unused =
            stored.thenAccept(
                problem ->
                    command.sender().complete(problem.map(Catalogue::notStored).orElse(reply)));
      }
    }
  }

  private static Reply notStored(String causeAndCure) {
    return Reply.refused(500, "it was carried out, but has no record. " + causeAndCure);
  }

  private Reply unknown(String name) {
    return Reply.refused(
        404,
        "no such command; the nearest known one is " + Spelling.nearest(name, names()).orElse(""));
  }

  /** The handler is looked up now, as a command ahead in the queue may have replaced it. */
  private Reply carryOut(String name, ObjectNode body, String who) {
    Consumer<Request> handler = handlers.get(name);
    if (handler == null) {
      return unknown(name);
    }
    try {
      Request request = new Request(Json.table(name, body), who, Json.object());
      handler.accept(request);
      return Reply.accepted(request.answer());
    } catch (BadInput e) {
      return Reply.refused(e);
    } catch (NotNow e) {
      return Reply.refused(409, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      Logger.error(e, "The command {} failed", name);
      return Reply.refused(500, "a fault of ours; please report it with the unit's log");
    }
  }
}
