package sootline.rig;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Just enough of a broker on loopback to refuse things as hosted ones do: mostly by hanging up. */
public final class StrictBroker implements AutoCloseable {
  private static final int CONNECT = 1;
  private static final int PUBLISH = 3;
  private static final int SUBSCRIBE = 8;
  private static final int PING = 12;
  private static final int WILL_RETAINED = 0x20;

  public volatile int mostBytes = Integer.MAX_VALUE;
  public volatile String forbiddenWord = "none";
  public volatile Subscribing subscribing = Subscribing.GRANTED;
  public volatile boolean retains = true;
  public volatile String onlyClient = "";

  /** Each message that it took, as {@code mosquitto_sub -v} would write it. */
  public final List<String> capture = new CopyOnWriteArrayList<>();

  public final List<String> subscriptions = new CopyOnWriteArrayList<>();
  public final AtomicInteger logins = new AtomicInteger();

  private final ServerSocket listener = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());

  /** What a subscription gets. */
  public enum Subscribing {
    GRANTED,
    REFUSED,
    HUNG_UP_ON
  }

  public StrictBroker() throws IOException {
    Relay.inBackground(
        () -> {
          while (true) {
            Socket client = listener.accept();
            Relay.inBackground(() -> serve(client));
          }
        });
  }

  public String url() {
    return "tcp://127.0.0.1:" + listener.getLocalPort();
  }

  public List<String> on(String word) {
    return capture.stream()
        .filter(line -> line.substring(0, line.indexOf(' ')).endsWith("/" + word))
        .map(line -> line.substring(line.indexOf(' ') + 1))
        .toList();
  }

  private void serve(Socket client) throws IOException {
    try (client) {
      DataInputStream in = new DataInputStream(new BufferedInputStream(client.getInputStream()));
      while (true) {
        int first = in.readUnsignedByte();
        int length = 0;
        for (int shift = 0, digit = 0x80; digit >= 0x80; shift += 7) {
          digit = in.readUnsignedByte();
          length |= (digit & 0x7F) << shift;
        }
        byte[] answer = answer(first, ByteBuffer.wrap(in.readNBytes(length)));
        if (answer.length == 0) {
          return;
        }
        client.getOutputStream().write(answer);
      }
    }
  }

  /** Nothing, to hang up. */
  private byte[] answer(int first, ByteBuffer body) {
    return switch (first >> 4) {
      case CONNECT -> admit(body);
      case PUBLISH -> take(body, (first & 1) != 0);
      case SUBSCRIBE -> subscribe(body);
      case PING -> new byte[] {(byte) 0xD0, 0};
      default -> new byte[0];
    };
  }

  private byte[] admit(ByteBuffer body) {
    logins.incrementAndGet();
    if (!retains && (body.get(7) & WILL_RETAINED) != 0) {
      return new byte[0];
    }
    boolean known = onlyClient.isEmpty() || onlyClient.equals(text(body.position(10)));
    return new byte[] {0x20, 2, 0, (byte) (known ? 0 : 2)};
  }

  private byte[] take(ByteBuffer body, boolean retained) {
    String topic = text(body);
    byte[] acknowledgement = {0x40, 2, body.get(), body.get()};
    if (body.remaining() > mostBytes || topic.endsWith(forbiddenWord) || (retained && !retains)) {
      return new byte[0];
    }
    capture.add(topic + " " + StandardCharsets.UTF_8.decode(body));
    return acknowledgement;
  }

  private byte[] subscribe(ByteBuffer body) {
    byte[] answer = {
      (byte) 0x90, 3, body.get(), body.get(), (byte) (subscribing == Subscribing.GRANTED ? 0 : 0x80)
    };
    subscriptions.add(text(body));
    return subscribing == Subscribing.HUNG_UP_ON ? new byte[0] : answer;
  }

  private static String text(ByteBuffer body) {
    byte[] bytes = new byte[body.getShort()];
    body.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
