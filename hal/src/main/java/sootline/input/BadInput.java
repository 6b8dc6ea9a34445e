package sootline.input;

import java.util.List;

/** A fault in what the user gave us. Its message names the thing, the cause and the cure. */
public class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Problem> problems;

  public BadInput(String message) {
    this(message, List.of(new Problem("", message)));
  }

  public BadInput(String message, List<Problem> problems) {
    super(message);
    this.problems = problems;
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
    problems = List.of(new Problem("", message));
  }

  /** Each fault that was found. The message is about the first. */
  public List<Problem> problems() {
    return problems;
  }
}
