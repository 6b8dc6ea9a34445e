package sootline.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.ServiceLoader;
import sootline.demo.DemoOptions;

/** What the server's package adds to the command line. A unit goes without it. */
public interface ServerPart {
  /** The subcommand {@code server}. */
  Object command();

  /** Runs {@code demo --fleet}. */
  void showFleet(DemoOptions options, int units, PrintWriter out);

  static Optional<ServerPart> installed() {
    return ServiceLoader.load(ServerPart.class).findFirst();
  }
}
