package sootline.uplink.link;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * A broker's packets, made safe for Paho. It would take memory for a whole message of 256 MB, and
 * would end the connection over a strange topic, which a lasting session then brings again.
 */
final class BoundedPackets extends BlockInput {
  private static final int PUBLISH = 3;
  private static final int QOS_BITS = 0b110;
  private static final int MORE_DIGITS = 0x80;

  private final DataInputStream in;
  private final int mostBytes;
  private ByteBuffer packet = ByteBuffer.allocate(0);

  /** A payload of over {@code mostBytes} is cut to one byte more. */
  BoundedPackets(InputStream in, int mostBytes) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.mostBytes = mostBytes;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = Math.min(length, rest().remaining());
    packet.get(bytes, offset, count);
    return count;
  }

  @Override
  public int read() throws IOException {
    return rest().get() & 0xFF;
  }

  /** Paho asks before each read, and would fail if this looked at a closed socket. */
  @Override
  public int available() {
    return packet.remaining();
  }

  private ByteBuffer rest() throws IOException {
    if (!packet.hasRemaining()) {
      packet = next();
    }
    return packet;
  }

  private ByteBuffer next() throws IOException {
    int first = in.readUnsignedByte();
    int length = length();
    byte[] heading = first >> 4 == PUBLISH ? topicAndId((first & QOS_BITS) != 0) : new byte[0];
    int payload = length - heading.length;
    if (payload < 0) {
      throw new EOFException("a packet that is not MQTT");
    }
    int kept = Math.min(payload, mostBytes + 1);
    ByteBuffer whole = ByteBuffer.allocate(5 + heading.length + kept).put((byte) first);
    int digits = heading.length + kept;
    for (; digits >= MORE_DIGITS; digits >>= 7) {
      whole.put((byte) (digits | MORE_DIGITS));
    }
    whole.put((byte) digits).put(heading);
    in.readFully(whole.array(), whole.position(), kept);
    in.skipNBytes(payload - kept);
    return whole.position(whole.position() + kept).flip();
  }

  private int length() throws IOException {
    int length = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int digit = in.readUnsignedByte();
      length |= (digit & ~MORE_DIGITS) << shift;
      if (digit < MORE_DIGITS) {
        return length;
      }
    }
    throw new EOFException("a packet that is not MQTT");
  }

  private byte[] topicAndId(boolean hasId) throws IOException {
    int topic = in.readUnsignedShort();
    byte[] heading =
        ByteBuffer.allocate(2 + topic + (hasId ? 2 : 0)).putShort((short) topic).array();
    in.readFully(heading, 2, heading.length - 2);
    for (int i = 2; i < 2 + topic; i++) {
      heading[i] = heading[i] < ' ' || heading[i] > '~' ? (byte) '?' : heading[i];
    }
    return heading;
  }
}
