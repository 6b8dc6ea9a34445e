package sootline.input;

/** A host as it is written before a port. */
public final class HostName {
  private HostName() {}

  /** An IPv6 address gets its brackets. */
  public static String beforePort(String host) {
    return host.contains(":") ? "[" + host + "]" : host;
  }
}
