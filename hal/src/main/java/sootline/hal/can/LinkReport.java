package sootline.hal.can;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import sootline.hal.can.CanStatus.Mode;

/**
 * What the kernel says of a CAN interface over rtnetlink, which any user may ask. The names are
 * those of linux/rtnetlink.h and linux/can/netlink.h, whose layouts are the same on 32 and 64 bits.
 */
record LinkReport(int index, CanStatus status) {
  private static final short RTM_GETLINK = 18;
  private static final short NLM_F_REQUEST = 1;
  private static final short NLMSG_ERROR = 2;
  private static final short ARPHRD_CAN = 280;
  private static final int IFF_UP = 1;
  private static final short IFLA_IFNAME = 3;
  private static final int IFLA_LINKINFO = 18;
  private static final int IFLA_INFO_KIND = 1;
  private static final int IFLA_INFO_DATA = 2;
  private static final int IFLA_CAN_BITTIMING = 1;
  private static final int IFLA_CAN_STATE = 4;
  private static final int IFLA_CAN_CTRLMODE = 5;
  private static final int NLA_TYPE_MASK = 0x3FFF;
  private static final int CAN_CTRLMODE_LISTENONLY = 2;
  private static final int CAN_STATE_BUS_OFF = 3;

  /** A message is an nlmsghdr, an ifinfomsg or an error number, and then attributes. */
  private static final int BODY_AT = 16;

  private static final int ATTRIBUTES_AT = 32;
  private static final int ATTRIBUTE_HEAD = 4;

  static LinkReport ask(String name) throws IOException {
    int socket =
        Sockets.socket(
            Sockets.AF_NETLINK, Sockets.SOCK_RAW | Sockets.SOCK_CLOEXEC, Sockets.NETLINK_ROUTE);
    if (socket < 0) {
      throw new IOException(
          "the mode of %s cannot be asked (error %d); allow this process AF_NETLINK sockets"
              .formatted(name, Native.getLastError()));
    }
    try {
      byte[] request = request(name);
      byte[] reply = new byte[32 * 1024];
      // The kernel has queued its reply by the time that the request is sent.
      if (Sockets.send(socket, request, new NativeLong(request.length), 0).intValue() < 0
          || Sockets.recv(socket, reply, new NativeLong(reply.length), Sockets.MSG_DONTWAIT)
                  .intValue()
              < 0) {
        throw CanFailure.of(name, Native.getLastError());
      }
      return parse(name, reply);
    } finally {
      Sockets.close(socket);
    }
  }

  static LinkReport parse(String name, byte[] bytes) throws IOException {
    ByteBuffer reply = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    if (reply.getShort(4) == NLMSG_ERROR) {
      throw CanFailure.of(name, -reply.getInt(BODY_AT));
    }
    if (reply.getShort(BODY_AT + 2) != ARPHRD_CAN) {
      throw new IOException(name + " is not a CAN interface; give interface one such as \"can0\"");
    }
    int end = Math.min(reply.getInt(0), bytes.length);
    ByteBuffer info = attribute(part(reply, ATTRIBUTES_AT, end), IFLA_LINKINFO);
    String kind = StandardCharsets.US_ASCII.decode(attribute(info, IFLA_INFO_KIND)).toString();
    ByteBuffer can = attribute(info, IFLA_INFO_DATA);
    // Under slcand the rate is -1, and the kernel has told the adapter nothing of its mode either.
    int bitrate = Math.max(0, word(attribute(can, IFLA_CAN_BITTIMING), 0));
    Mode mode;
    if (kind.matches("vx?can\0")) {
      mode = Mode.VIRTUAL;
    } else if (bitrate == 0) {
      mode = Mode.UNKNOWN;
    } else {
      int flags = word(attribute(can, IFLA_CAN_CTRLMODE), 1);
      mode = (flags & CAN_CTRLMODE_LISTENONLY) != 0 ? Mode.LISTEN_ONLY : Mode.ACTIVE;
    }
    boolean up = (reply.getInt(BODY_AT + 8) & IFF_UP) != 0;
    boolean busOff = word(attribute(can, IFLA_CAN_STATE), 0) == CAN_STATE_BUS_OFF;
    return new LinkReport(reply.getInt(BODY_AT + 4), new CanStatus(up, mode, bitrate, busOff));
  }

  private static byte[] request(String name) {
    byte[] text = (name + '\0').getBytes(StandardCharsets.US_ASCII);
    int length = ATTRIBUTE_HEAD + text.length;
    ByteBuffer request =
        ByteBuffer.allocate(ATTRIBUTES_AT + aligned(length)).order(ByteOrder.nativeOrder());
    request.putInt(request.capacity()).putShort(RTM_GETLINK).putShort(NLM_F_REQUEST);
    request.position(ATTRIBUTES_AT).putShort((short) length).putShort(IFLA_IFNAME).put(text);
    return request.array();
  }

  /** The content of the attribute of this type in a list; empty if there is none. */
  private static ByteBuffer attribute(ByteBuffer list, int type) {
    int at = 0;
    while (at + ATTRIBUTE_HEAD <= list.limit()) {
      int length = Short.toUnsignedInt(list.getShort(at));
      if (length < ATTRIBUTE_HEAD || at + length > list.limit()) {
        break;
      }
      if ((list.getShort(at + 2) & NLA_TYPE_MASK) == type) {
        return part(list, at + ATTRIBUTE_HEAD, at + length);
      }
      at += aligned(length);
    }
    return ByteBuffer.allocate(0);
  }

  /** A 32-bit member of a structure, counted from 0; 0 if it is absent. */
  private static int word(ByteBuffer structure, int member) {
    return structure.limit() >= 4 * (member + 1) ? structure.getInt(4 * member) : 0;
  }

  private static ByteBuffer part(ByteBuffer whole, int from, int to) {
    return whole.slice(from, to - from).order(whole.order());
  }

  private static int aligned(int length) {
    return (length + 3) & ~3;
  }
}
