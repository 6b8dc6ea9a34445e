package sootline.store;

import org.jspecify.annotations.Nullable;

/**
 * The store as its thread last saw it.
 *
 * @param stream the stream that new records join; empty until the database has opened
 * @param error why nothing can be committed, with the cure; null while all is well
 * @param roomBytes how much more could be stored, after dropping all that may be dropped
 * @param newStreamCause why this process had to leave an earlier stream, if it did
 */
public record StoreState(
    String stream,
    @Nullable String error,
    long usedBytes,
    long quotaBytes,
    long freeBytes,
    long roomBytes,
    @Nullable String newStreamCause) {

  public boolean writable() {
    return error == null;
  }
}
