package sootline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;
import sootline.provisioning.PanelTokens;

/** The flags of a unit's or a server's {@code token} command. */
public final class TokenFlags {
  public static final String DESCRIPTION =
      "Prints a new bearer token for scripts. It cannot be shown again.";

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Shown in the records of what it changes. Replaces a token of that name.")
  private Optional<String> name = Optional.empty();

  @Option(names = "--list", description = "Lists the names instead.")
  private boolean list;

  @Option(names = "--revoke", paramLabel = "NAME", description = "Ends a token instead.")
  private Optional<String> revoke = Optional.empty();

  public void applyTo(Path dataDir, PrintWriter out) {
    PanelTokens tokens = new PanelTokens(dataDir);
    revoke.ifPresent(tokens::revoke);
    if (list) {
      tokens.names().forEach(out::println);
    } else if (revoke.isEmpty()) {
      out.println(tokens.create(name));
    }
  }
}
