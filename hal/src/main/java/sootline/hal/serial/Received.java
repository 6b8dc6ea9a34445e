package sootline.hal.serial;

import java.util.Arrays;
import sootline.hal.serial.Exchange.Framing;

/** What has come back since one request: perhaps its echo, perhaps noise, perhaps its reply. */
final class Received {
  private static final int MOST_BYTES = 2048;

  private final byte[] request;
  private final Framing framing;
  private byte[] all = {};
  private byte[] body = {};
  private boolean echoed;
  private boolean broken;
  private int found = -1;

  Received(byte[] request, Framing framing) {
    this.request = request;
    this.framing = framing;
  }

  void add(byte[] piece, int count) {
    all = Arrays.copyOf(all, all.length + count);
    System.arraycopy(piece, 0, all, all.length - count, count);
    int from = echoEnd();
    echoed = from > 0;
    if (echoed && from < all.length && Link.isTurnRound(all[from])) {
      from += framing.length(all, from, all.length) > 0 ? 0 : 1;
    }
    boolean echoBegun = !echoed && Arrays.mismatch(all, request) == all.length;
    search(echoBegun ? new byte[0] : Arrays.copyOfRange(all, from, all.length));
  }

  /** Takes what looked like an echo for the reply, if it is one: some replies repeat a request. */
  void takeAsItCame() {
    if (all.length > 0 && framing.length(all, 0, all.length) == all.length) {
      echoed = false;
      search(all);
    }
  }

  boolean full() {
    return all.length >= MOST_BYTES;
  }

  boolean echoed() {
    return echoed;
  }

  /** Whether something had the form of the reply, and was not sound. */
  boolean broken() {
    return broken;
  }

  boolean sound() {
    return found >= 0;
  }

  /** All that came after the echo. */
  byte[] body() {
    return body;
  }

  byte[] beforeReply() {
    return Arrays.copyOf(body, found);
  }

  byte[] reply() {
    return Arrays.copyOfRange(body, found, found + framing.length(body, found, body.length));
  }

  int replies() {
    int count = 0;
    int at = 0;
    while (at < body.length) {
      int length = framing.length(body, at, body.length);
      count += length > 0 ? 1 : 0;
      at += Math.max(1, length);
    }
    return count;
  }

  /** Where the echo ends, or 0. The request's bytes inside a sound reply are not one. */
  private int echoEnd() {
    int at = 0;
    while (at + request.length <= all.length) {
      if (Arrays.equals(all, at, at + request.length, request, 0, request.length)) {
        return at + request.length;
      }
      at += Math.max(1, framing.length(all, at, all.length));
    }
    return 0;
  }

  private void search(byte[] bytes) {
    body = bytes;
    found = -1;
    broken = false;
    for (int at = 0; at < bytes.length; at++) {
      int length = framing.length(bytes, at, bytes.length);
      broken |= length == Framing.BROKEN;
      // Noise can borrow a reply's first bytes and still sum up, so a clean ending wins.
      if (length > 0 && at + length == bytes.length) {
        found = at;
        return;
      }
      if (length > 0 && found < 0) {
        found = at;
      }
    }
  }
}
