package sootline.doctor;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import sootline.provisioning.ListenAddress;

/** Whether one of the unit's servers could listen where the setting {@code key} says. */
final class PortCheck {
  private PortCheck() {}

  static void check(ListenAddress address, String key, Diagnoses findings) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(address.host(), address.port()));
      findings.ok(address + " is free");
    } catch (IOException e) {
      findings.fault(
          "%s cannot be listened on (%s); stop what holds it, or change %s"
              .formatted(address, e.getMessage(), key));
    }
  }
}
