package sootline.appliance;

import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Sends sd_notify messages. They are Unix datagrams, which the JDK cannot send. */
final class Systemd {
  private static final short AF_UNIX = 1;
  private static final int SOCK_DGRAM = 2;
  private static final int MSG_DONTWAIT = 0x40;

  private final byte[] address;

  /** With no socket, the process is not a systemd service, and nothing is sent. */
  Systemd(@Nullable String socket) {
    byte[] path = socket == null ? new byte[0] : socket.getBytes(StandardCharsets.UTF_8);
    if (path.length > 0 && path[0] == '@') {
      path[0] = 0;
    }
    address =
        ByteBuffer.allocate(2 + path.length)
            .order(ByteOrder.nativeOrder())
            .putShort(AF_UNIX)
            .put(path)
            .array();
  }

  /** Returns false if systemd is there to be told, and the message did not go out. */
  boolean tell(String message) {
    int sent = 0;
    if (address.length > 2) {
      byte[] bytes = message.getBytes(StandardCharsets.UTF_8);
      int socket = call("socket", (int) AF_UNIX, SOCK_DGRAM, 0);
      sent =
          call(
              "sendto",
              socket,
              bytes,
              new NativeLong(bytes.length),
              MSG_DONTWAIT,
              address,
              address.length);
      call("close", socket);
    }
    return sent >= 0;
  }

  private static int call(String function, Object... arguments) {
    return NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
  }
}
