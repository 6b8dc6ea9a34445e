package sootline.uplink.link;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.cert.X509Certificate;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.stream.IntStream;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.internal.NetworkModule;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import sootline.input.SmallFile;
import sootline.input.Text;
import sootline.provisioning.MqttSettings;

/** One MQTT session, with its own client, threads and socket. Closing it ends them all. */
public final class BrokerLink implements AutoCloseable {
  /** Held here because the JDK forgets the level of a logger that nobody holds. */
  private static final java.util.logging.Logger PAHO_LOG =
      java.util.logging.Logger.getLogger("org.eclipse.paho");

  /** Paho checks an address that it never uses, and refuses some good ones. */
  private static final String UNUSED_ADDRESS = "tcp://broker.invalid";

  private static final int MOST_IN_FLIGHT = 4000;
  private static final int PAHO_THREADS = 4;
  private static final int REFUSED = 0x80;

  private final MqttSettings settings;
  private final BrokerSocket socket;
  private final ScheduledThreadPoolExecutor pings;
  private final ScheduledThreadPoolExecutor threads;
  private final MqttAsyncClient client;
  private final MqttConnectOptions options = new MqttConnectOptions();
  private volatile @Nullable Throwable failure;

  /**
   * A message that has come.
   *
   * @param payload one byte over the link's limit, if it was longer
   * @param acknowledge tells the broker of a lasting session that it is dealt with
   */
  public record Arrival(
      String topic,
      @SuppressWarnings("ArrayRecordComponent") byte[] payload,
      boolean retained,
      Runnable acknowledge) {}

  @FunctionalInterface
  private interface Call<T> {
    T run() throws MqttException;
  }

  /** No more than {@code mostBytes} and one of any payload that comes are held in memory. */
  public BrokerLink(MqttSettings settings, String clientId, int mostBytes) throws IOException {
    PAHO_LOG.setLevel(Level.OFF);
    this.settings = settings;
    socket = new BrokerSocket(settings, mostBytes);
    pings = pool(1);
    threads = pool(PAHO_THREADS);
    try {
      client =
          new MqttAsyncClient(
              UNUSED_ADDRESS,
              clientId,
              new MemoryPersistence(),
              new ScheduledExecutorPingSender(pings),
              threads) {
            @Override
            protected NetworkModule[] createNetworkModules(
                String address, MqttConnectOptions unused) {
              return new NetworkModule[] {socket};
            }
          };
    } catch (MqttException e) {
      throw new IOException(e);
    }
  }

  private static ScheduledThreadPoolExecutor pool(int size) {
    return new ScheduledThreadPoolExecutor(
        size,
        work -> {
          Thread thread = new Thread(work, "mqtt");
          thread.setDaemon(true);
          return thread;
        });
  }

  /** How long any answer of the broker may take. */
  public int patienceMs() {
    return Math.max(2, Math.min(30, settings.keepAliveS())) * 1000;
  }

  /** Sets the last will, before connecting. */
  public void leaveWill(String topic, String payload, boolean retained) {
    options.setWill(topic, payload.getBytes(StandardCharsets.UTF_8), 1, retained);
  }

  /** Has the broker keep messages, across connections, until each is acknowledged. */
  public void makeLasting() {
    options.setCleanSession(false);
    client.setManualAcks(true);
  }

  /**
   * Logs in.
   *
   * @param inbox takes each message that arrives; while it blocks, the link stands still
   * @param lost runs when the connection ends
   */
  public void connect(Consumer<Arrival> inbox, Runnable lost) throws IOException {
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setKeepAliveInterval(settings.keepAliveS());
    options.setMaxInflight(MOST_IN_FLIGHT);
    settings.username().ifPresent(options::setUserName);
    settings
        .passwordFile()
        .map(file -> Text.decode(SmallFile.bytes(file)).lines().findFirst().orElse(""))
        .ifPresent(password -> options.setPassword(password.toCharArray()));
    client.setCallback(
        new MqttCallback() {
          @Override
          public void connectionLost(Throwable cause) {
            failure = cause;
            lost.run();
          }

          @Override
          public void messageArrived(String topic, MqttMessage message) {
            int id = message.getId();
            int qos = message.getQos();
            inbox.accept(
                new Arrival(
                    topic, message.getPayload(), message.isRetained(), () -> acknowledge(id, qos)));
          }

          @Override
          public void deliveryComplete(IMqttDeliveryToken token) {}
        });
    int timeoutMs = Math.min(10_000, patienceMs());
    socket.connect(timeoutMs);
    await(call(() -> client.connect(options)), timeoutMs);
  }

  private void acknowledge(int id, int qos) {
    try {
      client.messageArrivedComplete(id, qos);
    } catch (MqttException | RuntimeException e) {
      Logger.debug(e, "The connection has ended, so the broker will send that message again");
    }
  }

  public Optional<X509Certificate> brokerCertificate() {
    return socket.peer();
  }

  /** Sends at QoS 1. {@code acknowledged} runs on Paho's thread, and must not block. */
  public void publish(String topic, String payload, boolean retained, Runnable acknowledged)
      throws IOException {
    IMqttActionListener listener =
        new IMqttActionListener() {
          @Override
          public void onSuccess(IMqttToken token) {
            acknowledged.run();
          }

          @Override
          public void onFailure(IMqttToken token, Throwable cause) {
            failure = cause;
          }
        };
    call(
        () ->
            client.publish(
                topic, payload.getBytes(StandardCharsets.UTF_8), 1, retained, null, listener));
  }

  /** Sends at QoS 1, and waits for the acknowledgement. */
  public void deliver(String topic, String payload, boolean retained) throws IOException {
    await(
        call(() -> client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), 1, retained)),
        patienceMs());
  }

  /** Sends at QoS 0. */
  public void mention(String topic, String payload) throws IOException {
    call(() -> client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), 0, false));
  }

  /** Subscribes, and says whether the broker granted it. */
  public boolean subscribe(String topic, int qos) throws IOException {
    IMqttToken answer = call(() -> client.subscribe(topic, qos));
    await(answer, patienceMs());
    return IntStream.of(answer.getGrantedQos()).noneMatch(granted -> granted == REFUSED);
  }

  public void requireAlive() throws IOException {
    if (failure != null || !client.isConnected()) {
      throw new IOException("the connection was lost", failure);
    }
  }

  /** Leaves in good order, so that the broker does not publish the last will. */
  public void disconnect() {
    try {
      client.disconnect(1000).waitForCompletion(2000);
    } catch (MqttException e) {
      Logger.debug(e, "The broker hung up before the farewell was over");
    }
  }

  private static void await(IMqttToken token, int timeoutMs) throws IOException {
    try {
      token.waitForCompletion(timeoutMs);
    } catch (MqttException e) {
      throw new IOException(e);
    }
  }

  private static <T> T call(Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (MqttException e) {
      throw new IOException(e);
    }
  }

  /** Breaks the connection, from any thread. */
  public void cut() {
    socket.close();
  }

  @Override
  public void close() {
    socket.close();
    try {
      client.disconnectForcibly(0, 1, false);
      client.close(true);
    } catch (MqttException | RuntimeException e) {
      Logger.debug(e, "The MQTT client did not close cleanly");
    }
    pings.shutdownNow();
    threads.shutdownNow();
  }
}
