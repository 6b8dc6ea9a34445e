package sootline.uplink;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.tinylog.Logger;
import sootline.json.Json;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.Topics;

/** Takes requests from the command topic, one at a time, and publishes their replies. */
final class RemoteCommands implements AutoCloseable {
  static final int MOST_BYTES = 64 << 10;
  private static final int MOST_WAITING = 16;
  private static final long RETAINED_COPY_MS = 200;

  private final String commandTopic;
  private final String replyTopic;
  private final CommandGate gate;
  private final ThreadPoolExecutor worker =
      new ThreadPoolExecutor(
          0,
          1,
          10,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(MOST_WAITING),
          work -> new Thread(work, "mqtt-commands"),
          new ThreadPoolExecutor.DiscardPolicy());
  private volatile byte[] retained = {};

  RemoteCommands(Topics topics, CommandGate gate) {
    this.commandTopic = topics.of(Topics.COMMAND);
    this.replyTopic = topics.of(Topics.REPLY);
    this.gate = gate;
  }

  /** Called on Paho's thread. */
  void arrived(BrokerLink.Arrival message, BrokerLink link) {
    byte[] payload = message.payload();
    if (payload.length == 0 || payload.length > MOST_BYTES) {
      return;
    }
    if (message.retained()) {
      retained = payload;
    } else {
      worker.execute(() -> answer(payload, link));
    }
  }

  private void answer(byte[] payload, BrokerLink link) {
    try {
      String request = new String(payload, StandardCharsets.UTF_8);
      String reply = Json.write(gate.answer(request, () -> isRetained(payload, link)));
      link.publish(replyTopic, reply, false, () -> {});
    } catch (IOException e) {
      Logger.debug(e, "The connection ended before a command was answered");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * MQTT 3.1.1 clears the retain flag for a client that is subscribed already. Subscribing again
   * brings the retained message with its flag, ahead of the answer to one more subscription.
   */
  private boolean isRetained(byte[] payload, BrokerLink link) throws InterruptedException {
    try {
      retained = new byte[0];
      link.subscribe(commandTopic, 0);
      link.subscribe(commandTopic, 0);
      Thread.sleep(RETAINED_COPY_MS);
      return Arrays.equals(retained, payload);
    } catch (IOException e) {
      return true;
    }
  }

  @Override
  public void close() {
    worker.shutdownNow();
  }
}
