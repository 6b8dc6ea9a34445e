package sootline.hal.can;

import java.io.IOException;

/** The cause and the cure for each error number that the kernel gives a reader of CAN. */
final class CanFailure {
  static final int ENODEV = 19;
  static final int ENETDOWN = 100;
  private static final int EPROTONOSUPPORT = 93;
  private static final int EAFNOSUPPORT = 97;

  private CanFailure() {}

  static IOException of(String name, int errno) {
    return new IOException(
        switch (errno) {
          case ENODEV ->
              "this board has no CAN interface "
                  + name
                  + "; plug the adapter in or set the CAN board's dtoverlay in config.txt, and"
                  + " check interface against the list of 'sootline doctor'";
          case ENETDOWN -> name + " was taken down; bring it up again";
          case EAFNOSUPPORT, EPROTONOSUPPORT ->
              name
                  + " cannot be read, as this process is given no CAN sockets; run 'sudo modprobe"
                  + " can_raw', and keep AF_CAN in the service's RestrictAddressFamilies";
          default -> name + " cannot be read (error " + errno + "); see the kernel's log";
        });
  }
}
