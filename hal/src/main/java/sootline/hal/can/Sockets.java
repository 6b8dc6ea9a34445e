package sootline.hal.can;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;

/** The C library's socket calls, bound directly, as a busy bus takes thousands a second. */
final class Sockets {
  static final int AF_NETLINK = 16;
  static final int AF_CAN = 29;
  static final int NETLINK_ROUTE = 0;
  static final int CAN_RAW = 1;
  static final int SOCK_RAW = 3;
  static final int SOCK_CLOEXEC = 0x80000;
  static final int MSG_DONTWAIT = 0x40;
  static final short POLLIN = 1;
  static final int EINTR = 4;
  static final int EAGAIN = 11;

  static {
    Native.register("c");
  }

  private Sockets() {}

  static native int socket(int family, int type, int protocol);

  static native int bind(int socket, byte[] address, int length);

  static native NativeLong send(int socket, byte[] bytes, NativeLong length, int flags);

  static native NativeLong recv(int socket, byte[] buffer, NativeLong length, int flags);

  static native int poll(byte[] pollFds, NativeLong count, int timeoutMs);

  static native int close(int socket);
}
