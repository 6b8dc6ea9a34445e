package sootline.plant;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnresolvedAddressException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.tinylog.Logger;
import sootline.hal.Clock;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.provisioning.ListenAddress;

/**
 * Answers Modbus TCP reads from the status, on one thread. It has no way to write, which is why it
 * is not j2mod's slave: that one takes writes, and holds a thread for each client.
 */
public final class ModbusServer implements AutoCloseable {
  private static final int HEAD_BYTES = 6;
  private static final int LONGEST_FRAME = 260;
  private static final int MOST_REGISTERS = 125;
  private static final int READ_HOLDING = 3;
  private static final int READ_INPUT = 4;
  private static final int ILLEGAL_FUNCTION = 1;
  private static final int ILLEGAL_ADDRESS = 2;
  private static final int ILLEGAL_VALUE = 3;

  /** A further client takes the place of the one that has been silent longest. */
  private static final int MOST_CLIENTS = 8;

  /** A status this old is of a control loop that has stopped, and its reading is none. */
  private static final long FROZEN_NANOS = 5_000_000_000L;

  private final Supplier<JsonNode> status;
  private final Clock clock;
  private final Selector selector;
  private final ServerSocketChannel socket;
  private final Deque<SocketChannel> clients = new ArrayDeque<>();
  private final Thread thread = new Thread(this::serve, "modbus-server");
  private volatile boolean closing;
  private long uptimeS = -1;
  private long changedNanos;

  /** {@code status} must never block. */
  public ModbusServer(ListenAddress address, Supplier<JsonNode> status, Clock clock) {
    this.status = status;
    this.clock = clock;
    try {
      socket = ServerSocketChannel.open();
      selector = Selector.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      socket.setOption(StandardSocketOptions.SO_REUSEADDR, true);
      socket.bind(new InetSocketAddress(address.host(), address.port()));
      socket.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
    } catch (IOException | UnresolvedAddressException e) {
      letGo();
      throw new BadInput(
          "modbus_server.listen: cannot listen on %s:%d (%s); give an address of this machine, and a free port from 1024 up"
              .formatted(
                  address.host(),
                  address.port(),
                  Objects.requireNonNullElse(e.getMessage(), "Unknown host")),
          e);
    }
    thread.setDaemon(true);
    thread.start();
  }

  private void serve() {
    try {
      while (!closing) {
        selector.select(this::handle, 1000);
        fresh();
      }
    } catch (IOException | RuntimeException e) {
      Logger.error(e, "The Modbus server has stopped; restart the unit");
    } finally {
      letGo();
    }
  }

  private void handle(SelectionKey key) {
    if (!key.isValid()) {
      return;
    }
    try {
      if (key.channel() instanceof SocketChannel client) {
        read(client, (ByteBuffer) key.attachment());
      } else {
        accept();
      }
    } catch (IOException e) {
      Logger.debug(e, "A Modbus client is dropped");
      if (key.channel() instanceof SocketChannel client) {
        drop(client);
      }
    }
  }

  private void accept() throws IOException {
    SocketChannel client = socket.accept();
    if (client != null) {
      clients.add(client);
      if (clients.size() > MOST_CLIENTS) {
        drop(clients.getFirst());
      }
      client.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(false);
      client.register(selector, SelectionKey.OP_READ, ByteBuffer.allocate(LONGEST_FRAME));
    }
  }

  private void read(SocketChannel client, ByteBuffer in) throws IOException {
    if (client.read(in) < 0) {
      throw new EOFException();
    }
    while (in.position() >= HEAD_BYTES) {
      // The protocol, which is 0, and the length make one number.
      int length = in.getInt(2);
      if (length < 2 || length > LONGEST_FRAME - HEAD_BYTES) {
        throw new IOException("it does not speak Modbus TCP");
      }
      if (in.position() < HEAD_BYTES + length) {
        return;
      }
      ByteBuffer reply = reply(in, length);
      client.write(reply);
      if (reply.hasRemaining()) {
        throw new IOException("it reads no replies");
      }
      in.flip().position(HEAD_BYTES + length).compact();
      clients.remove(client);
      clients.add(client);
    }
  }

  private ByteBuffer reply(ByteBuffer request, int length) {
    int function = request.get(7) & 0xFF;
    int address = request.getChar(8);
    int count = request.getChar(10);
    int refusal = 0;
    if (function != READ_HOLDING && function != READ_INPUT) {
      refusal = ILLEGAL_FUNCTION;
    } else if (length != 6 || count < 1 || count > MOST_REGISTERS) {
      refusal = ILLEGAL_VALUE;
    } else if (address + count > RegisterMap.COUNT) {
      refusal = ILLEGAL_ADDRESS;
    }
    int bytes = refusal == 0 ? 2 * count : 0;
    ByteBuffer reply = ByteBuffer.allocate(HEAD_BYTES + 3 + bytes);
    reply.putShort(request.getShort(0)).putInt(3 + bytes).put(request.get(6));
    if (refusal != 0) {
      return reply.put((byte) (function | 0x80)).put((byte) refusal).flip();
    }
    byte[] registers = RegisterMap.of(fresh());
    return reply.put((byte) function).put((byte) bytes).put(registers, 2 * address, bytes).flip();
  }

  private JsonNode fresh() {
    JsonNode latest = status.get();
    long now = clock.nanos();
    if (latest.path("uptime_s").asLong() != uptimeS) {
      uptimeS = latest.path("uptime_s").asLong();
      changedNanos = now;
    }
    return now - changedNanos > FROZEN_NANOS ? Json.object().put("uptime_s", uptimeS) : latest;
  }

  private void drop(SocketChannel client) {
    clients.remove(client);
    shut(client);
  }

  private void letGo() {
    List.copyOf(clients).forEach(this::drop);
    shut(selector);
    shut(socket);
  }

  private static void shut(java.io.Closeable open) {
    try {
      open.close();
    } catch (IOException e) {
      Logger.debug(e, "A Modbus socket did not close cleanly");
    }
  }

  @Override
  public void close() {
    closing = true;
    selector.wakeup();
    try {
      thread.join(2000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
