package sootline.uplink.link;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.provisioning.BrokerAddress;

/**
 * MQTT's bytes inside the binary frames of RFC 6455. The JDK's and Paho's clients each open a
 * socket of their own, which could neither be cut nor given our TLS settings.
 */
final class WebSocket {
  private static final String ACCEPT_SALT = "258EAFA5-E914-47DA-95CA-C5AB0DC85B11";
  private static final int LONGEST_HEADING = 8192;
  private static final int FINAL = 0x80;
  private static final int MASKED = 0x80;
  private static final int BINARY = 2;
  private static final int CLOSE = 8;
  private static final int PING = 9;
  private static final int PONG = 10;
  private static final int LENGTH_IN_2 = 126;
  private static final int LENGTH_IN_8 = 127;
  private static final int LONGEST_FRAME = 0xFFFF;

  private final DataInputStream in;
  private final OutputStream out;
  private final SecureRandom random = new SecureRandom();
  private long unread;

  WebSocket(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = out;
  }

  void open(BrokerAddress address, String path) throws IOException {
    String key = Base64.getEncoder().encodeToString(randomBytes(16));
    String request =
        String.join(
            "\r\n",
            "GET " + path + " HTTP/1.1",
            "Host: " + address.host() + ":" + address.port(),
            "Upgrade: websocket",
            "Connection: Upgrade",
            "Sec-WebSocket-Key: " + key,
            "Sec-WebSocket-Protocol: mqtt",
            "Sec-WebSocket-Version: 13",
            "\r\n");
    out.write(request.getBytes(StandardCharsets.US_ASCII));
    String heading = heading();
    if (!heading.matches("(?s)HTTP/1.1 101.*") || !heading.contains(acceptance(key))) {
      Matcher status = Pattern.compile("HTTP/1.. (\\d{3})").matcher(heading);
      throw new BrokerFault(
          "%s did not open a WebSocket (%s); check the port and the path in mqtt.url"
              .formatted(
                  Diagnosis.broker(address),
                  status.lookingAt() ? "HTTP status " + status.group(1) : "it speaks no HTTP"),
          null);
    }
  }

  private String heading() throws IOException {
    StringBuilder text = new StringBuilder();
    while (text.length() < LONGEST_HEADING && text.indexOf("\r\n\r\n", text.length() - 4) < 0) {
      int next = in.read();
      if (next < 0) {
        break;
      }
      text.append((char) next);
    }
    return text.toString();
  }

  private static String acceptance(String key) {
    try {
      byte[] salted = (key + ACCEPT_SALT).getBytes(StandardCharsets.US_ASCII);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-1").digest(salted));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-1", e);
    }
  }

  InputStream input() {
    return new BlockInput() {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        while (unread == 0) {
          nextFrame();
        }
        int count = in.read(bytes, offset, (int) Math.min(length, unread));
        unread -= Math.max(0, count);
        return count;
      }
    };
  }

  private void nextFrame() throws IOException {
    int kind = in.readUnsignedByte() & 0x0F;
    long length = in.readUnsignedByte();
    if (length == LENGTH_IN_2) {
      length = in.readUnsignedShort();
    } else if (length == LENGTH_IN_8) {
      length = in.readLong();
    } else if (length > LENGTH_IN_8) {
      throw new EOFException("a masked frame, which no server may send");
    }
    if (kind == CLOSE || length < 0 || (kind > CLOSE && length >= LENGTH_IN_2)) {
      throw new EOFException("the WebSocket was closed");
    } else if (kind < CLOSE) {
      unread = length;
    } else {
      byte[] body = in.readNBytes((int) length);
      if (kind == PING) {
        send(PONG, body, 0, body.length);
      }
    }
  }

  OutputStream output() {
    return new OutputStream() {
      @Override
      public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int at = 0; at < length; at += LONGEST_FRAME) {
          send(BINARY, bytes, offset + at, Math.min(LONGEST_FRAME, length - at));
        }
      }
    };
  }

  private synchronized void send(int kind, byte[] bytes, int offset, int length)
      throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(8 + length).put((byte) (FINAL | kind));
    if (length < LENGTH_IN_2) {
      frame.put((byte) (MASKED | length));
    } else {
      frame.put((byte) (MASKED | LENGTH_IN_2)).putShort((short) length);
    }
    byte[] mask = randomBytes(4);
    frame.put(mask);
    for (int i = 0; i < length; i++) {
      frame.put((byte) (bytes[offset + i] ^ mask[i % 4]));
    }
    out.write(frame.array(), 0, frame.position());
  }

  private byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }
}
