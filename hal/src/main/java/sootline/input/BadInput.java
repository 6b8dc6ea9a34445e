package sootline.input;

/** A fault in what the user gave us. Its message names the thing, the cause and the cure. */
public class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
  }
}
