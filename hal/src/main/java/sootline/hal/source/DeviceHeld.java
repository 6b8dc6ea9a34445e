package sootline.hal.source;

import java.io.IOException;

/** Another process has the device. At the start that is the user's to cure; later we wait. */
public final class DeviceHeld extends IOException {
  private static final long serialVersionUID = 1L;

  public DeviceHeld(String message) {
    super(message);
  }
}
