package sootline.web;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Decides who may try a password. Guessing is bounded in all, yet one sender cannot use up the
 * tries of another: a browser that has logged in before has its own, and so has each address once
 * the common ones are gone.
 */
final class Guesses {
  static final Duration WINDOW = Duration.ofMinutes(5);
  static final int PER_SENDER = 5;
  static final int IN_ALL = 50;

  static final Duration RESERVE_WINDOW = Duration.ofDays(1);
  static final int RESERVE_PER_ADDRESS = 3;

  /** Every address of a /22 network has its part of the reserve. */
  static final int RESERVE_ADDRESSES = 1024;

  private final Attempts known;
  private final Attempts common;

  // One machine has IPv6 addresses without end, so those have a reserve of their own.
  private final Attempts reserve4;
  private final Attempts reserve6;

  /**
   * Who tries a password.
   *
   * @param browser its id, if it has logged in with this password before
   */
  record Sender(String address, Optional<String> browser) {}

  Guesses(LongSupplier nanos) {
    known = new Attempts(WINDOW, PER_SENDER, Integer.MAX_VALUE, nanos);
    common = new Attempts(WINDOW, PER_SENDER, IN_ALL, nanos);
    int reserved = RESERVE_PER_ADDRESS * RESERVE_ADDRESSES;
    reserve4 = new Attempts(RESERVE_WINDOW, RESERVE_PER_ADDRESS, reserved, nanos);
    reserve6 = new Attempts(RESERVE_WINDOW, RESERVE_PER_ADDRESS, reserved, nanos);
  }

  /** The seconds until the sender may try; 0 if it may now. */
  synchronized long waitS(Sender sender) {
    if (sender.browser.isPresent()) {
      return known.waitS(sender.browser.get());
    }
    String address = sender.address;
    return Math.max(
        common.ownWaitS(address), Math.min(common.waitS(address), reserve(address).waitS(address)));
  }

  /**
   * Counts a try before it is made, so that parallel guesses gain nothing.
   *
   * @return 0 if it may go ahead, else the seconds to wait
   */
  synchronized long begin(Sender sender) {
    long waitS = waitS(sender);
    if (waitS == 0 && sender.browser.isPresent()) {
      known.count(sender.browser.get());
    } else if (waitS == 0) {
      String address = sender.address;
      (common.waitS(address) == 0 ? common : reserve(address)).count(address);
    }
    return waitS;
  }

  synchronized void succeeded(Sender sender) {
    if (sender.browser.isPresent()) {
      known.forget(sender.browser.get());
    } else {
      common.forget(sender.address);
      reserve(sender.address).forget(sender.address);
    }
  }

  private Attempts reserve(String address) {
    return address.contains(":") ? reserve6 : reserve4;
  }
}
