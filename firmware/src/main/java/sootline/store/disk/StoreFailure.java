package sootline.store.disk;

import sootline.input.BadInput;

/** The database cannot be read just now, or lacks what was asked for. */
public final class StoreFailure extends BadInput {
  private static final long serialVersionUID = 1L;

  public StoreFailure(String message) {
    super(message);
  }

  public StoreFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
