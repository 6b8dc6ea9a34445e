package sootline.hal.j1939;

/** Takes a data frame with a 29-bit identifier. The array is used again. */
@FunctionalInterface
interface FrameListener {
  void frame(long nanos, int id, byte[] data, int length);
}
