package sootline.hal.can;

/** How a CAN interface is set. The bit rate is 0 where the kernel does not know it. */
public record CanStatus(boolean up, Mode mode, int bitrate, boolean busOff) {
  /** What its controller does on the wire, even while no program sends. */
  public enum Mode {
    LISTEN_ONLY,
    /** It acknowledges frames, and sends error frames. */
    ACTIVE,
    /** A program set the adapter up past the kernel, as slcand does. */
    UNKNOWN,
    /** It has neither controller nor wire. */
    VIRTUAL
  }
}
