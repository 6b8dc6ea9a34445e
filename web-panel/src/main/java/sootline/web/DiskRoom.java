package sootline.web;

import java.nio.file.Path;

/** The room for a large file beside the records. A unit that is short of disk prunes those. */
public final class DiskRoom {
  private static final long SPARE_BYTES = 128L << 20;

  private DiskRoom() {}

  public static boolean lacks(Path folder, long bytes) {
    return folder.toFile().getUsableSpace() < bytes + SPARE_BYTES;
  }

  /** What must be free for a file of this size. */
  public static long neededMb(long bytes) {
    return (bytes + SPARE_BYTES) >> 20;
  }
}
