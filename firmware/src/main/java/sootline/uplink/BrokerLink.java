package sootline.uplink;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.cert.X509Certificate;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.function.Consumer;
import java.util.logging.Level;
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
final class BrokerLink implements AutoCloseable {
  /** Held here because the JDK forgets the level of a logger that nobody holds. */
  private static final java.util.logging.Logger PAHO_LOG =
      java.util.logging.Logger.getLogger("org.eclipse.paho");

  private static final int MOST_IN_FLIGHT = 1000;
  private static final int PAHO_THREADS = 4;

  private final MqttSettings settings;
  private final BrokerSocket socket;
  private final ScheduledThreadPoolExecutor pings;
  private final ScheduledThreadPoolExecutor threads;
  private final MqttAsyncClient client;
  private volatile @Nullable Throwable failure;

  BrokerLink(MqttSettings settings, String clientId) throws MqttException {
    PAHO_LOG.setLevel(Level.OFF);
    this.settings = settings;
    socket = new BrokerSocket(settings);
    pings = pool(1);
    threads = pool(PAHO_THREADS);
    client =
        new MqttAsyncClient(
            settings.url(),
            clientId,
            new MemoryPersistence(),
            new ScheduledExecutorPingSender(pings),
            threads) {
          @Override
          protected NetworkModule[] createNetworkModules(
              String address, MqttConnectOptions options) {
            return new NetworkModule[] {socket};
          }
        };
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
  int patienceMs() {
    return Math.max(2, Math.min(30, settings.keepAliveS())) * 1000;
  }

  /**
   * Logs in.
   *
   * @param options the last will, if any; the rest is filled in here
   * @param inbox takes each message that arrives, and must not block
   * @param lost runs when the connection ends
   */
  void connect(MqttConnectOptions options, Consumer<MqttMessage> inbox, Runnable lost)
      throws IOException, MqttException {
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
            inbox.accept(message);
          }

          @Override
          public void deliveryComplete(IMqttDeliveryToken token) {}
        });
    int timeoutMs = Math.min(10_000, patienceMs());
    socket.connect(timeoutMs);
    client.connect(options).waitForCompletion(timeoutMs);
  }

  Optional<X509Certificate> brokerCertificate() {
    return socket.peer();
  }

  /** Sends at QoS 1. {@code acknowledged} runs on Paho's thread, and must not block. */
  void publish(String topic, String payload, boolean retained, Runnable acknowledged)
      throws MqttException {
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
    client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), 1, retained, null, listener);
  }

  /** At QoS 0: a clean session gains nothing from more, and Moquette keeps the retain flag so. */
  void subscribe(String topic) throws MqttException {
    client.subscribe(topic, 0).waitForCompletion(patienceMs());
  }

  void requireAlive() throws IOException {
    if (failure != null || !client.isConnected()) {
      throw new IOException("the connection was lost", failure);
    }
  }

  /** Leaves in good order, so that the broker does not publish the last will. */
  void disconnect() throws MqttException {
    client.disconnect(1000).waitForCompletion(2000);
  }

  /** Breaks the connection, from any thread. */
  void cut() {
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
