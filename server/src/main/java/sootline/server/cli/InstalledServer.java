package sootline.server.cli;

import java.io.PrintWriter;
import sootline.cli.ServerPart;
import sootline.demo.DemoOptions;

/** What the command line finds when the server's package is installed. */
public final class InstalledServer implements ServerPart {
  @Override
  public Object command() {
    return new ServerCommand();
  }

  @Override
  public void showFleet(DemoOptions options, int units, PrintWriter out) {
    new FleetDemo(options, units, out).run();
  }
}
