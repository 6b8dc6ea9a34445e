package sootline.cli;

import java.io.Console;
import java.io.IOException;
import java.util.Optional;
import sootline.input.BadInput;
import sootline.input.Text;
import sootline.provisioning.Interview;

/** The terminal that a person types on, or the standard input that a script feeds. */
public final class Keyboard implements Interview.Terminal {
  private static final int MAX_BYTES = 4096;

  private final Console console;

  private Keyboard(Console console) {
    this.console = console;
  }

  static Optional<Keyboard> attached() {
    return Optional.ofNullable(System.console()).map(Keyboard::new);
  }

  /** A new password: asked for twice on a terminal, or else read from standard input. */
  public static String newPassword() {
    return attached()
        .map(keyboard -> new Interview(keyboard).newPassword(""))
        .orElseGet(Keyboard::firstLine);
  }

  /** The first line of standard input, however the file behind it was saved. */
  static String firstLine() {
    try {
      return Text.decode(System.in.readNBytes(MAX_BYTES)).lines().findFirst().orElse("");
    } catch (IOException e) {
      throw new BadInput(
          "standard input cannot be read (" + e.getMessage() + "); pipe the password in", e);
    }
  }

  @Override
  public String ask(String prompt) {
    return Optional.ofNullable(console.readLine("%s", prompt)).orElseThrow(Keyboard::ended);
  }

  @Override
  public String askSecret(String prompt) {
    return Optional.ofNullable(console.readPassword("%s", prompt))
        .map(String::new)
        .orElseThrow(Keyboard::ended);
  }

  @Override
  public void say(String line) {
    console.printf("%s%n", line);
  }

  private static BadInput ended() {
    return new BadInput("the input ended before the last question; nothing was changed");
  }
}
