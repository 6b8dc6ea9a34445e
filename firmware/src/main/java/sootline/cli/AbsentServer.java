package sootline.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import sootline.input.BadInput;

/** Stands in the help for the server's command, whose classes are loaded only when it is run. */
@Command(name = "server", description = AbsentServer.DESCRIPTION)
public final class AbsentServer implements Runnable {
  public static final String DESCRIPTION =
      "Stores and checks a fleet's records, and serves its page.";

  @CommandLine.Unmatched
  @SuppressWarnings("UnusedVariable") // Takes any flags, so that the true cause is named.
  private final List<String> flags = new ArrayList<>();

  static BadInput error() {
    return new BadInput(
        "sootline: the server is not installed; install the package sootline-server");
  }

  @Override
  public void run() {
    throw error();
  }
}
