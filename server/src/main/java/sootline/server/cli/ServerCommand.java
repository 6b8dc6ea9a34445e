package sootline.server.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import sootline.appliance.Shutdown;
import sootline.cli.AbsentServer;
import sootline.cli.Keyboard;
import sootline.cli.TokenFlags;
import sootline.input.BadInput;
import sootline.provisioning.KeyFiles;
import sootline.provisioning.PanelPassword;
import sootline.provisioning.PanelSettings;
import sootline.server.FleetServer;
import sootline.server.ServerSettings;

@Command(
    name = "server",
    description = AbsentServer.DESCRIPTION,
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = "%nExample: sootline server --broker tcp://127.0.0.1:1883 --data fleet")
final class ServerCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "Holds its password, tokens and SQLite database. Required.")
  private Optional<Path> data = Optional.empty();

  @Mixin private BrokerFlags broker;

  @Option(
      names = "--keys",
      paramLabel = "DIR",
      description = "Holds trusted units' public keys, as DEVICE.pem.")
  private Optional<Path> keys = Optional.empty();

  @Option(
      names = "--database",
      paramLabel = "JDBC-URL",
      description = "Uses PostgreSQL, such as jdbc:postgresql://HOST/NAME?user=USER.")
  private Optional<String> database = Optional.empty();

  @Option(
      names = "--no-share",
      description = "With --database: subscribes alone, for a broker with no shared subscriptions.")
  private boolean alone;

  @Option(
      names = "--telemetry-days",
      paramLabel = "N",
      description = "How long telemetry is kept (default: ${DEFAULT-VALUE}).")
  private int telemetryDays = ServerSettings.USUAL_TELEMETRY_DAYS;

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The page's port (default: ${DEFAULT-VALUE}).")
  private int port = 8090;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description = "The page's address (default: ${DEFAULT-VALUE}).")
  private String listen = "127.0.0.1";

  @Option(
      names = "--host-name",
      paramLabel = "NAME",
      description = "A DNS name of the page. Give it once for each.")
  private List<String> hostNames = new ArrayList<>();

  @Option(
      names = "--https-cert",
      paramLabel = "FILE",
      description = "Serves HTTPS with this certificate.")
  private Optional<Path> httpsCert = Optional.empty();

  @Option(names = "--https-key", paramLabel = "FILE", description = "That certificate's key.")
  private Optional<Path> httpsKey = Optional.empty();

  @Override
  public Integer call() {
    ServerSettings settings = settings();
    try (Shutdown shutdown = new Shutdown();
        FleetServer server = new FleetServer(settings, Clock.systemUTC())) {
      Logger.info("The server is running; its page is at {}", server.url());
      if (new PanelPassword(settings.data()).version().isEmpty()) {
        Logger.info("To log in, first run: sootline server password --data {}", settings.data());
      }
      shutdown.askedWithin(Long.MAX_VALUE);
    }
    return 0;
  }

  @Command(
      name = "password",
      description = "Sets the page's password, asked for or read from standard input.")
  int password() {
    new PanelPassword(data()).set(Keyboard.newPassword());
    spec.commandLine()
        .getOut()
        .println("The password is set. A running server uses it at once, and logs everyone out.");
    return 0;
  }

  @Command(name = "token", description = TokenFlags.DESCRIPTION)
  int token(@Mixin TokenFlags flags) {
    flags.applyTo(data(), spec.commandLine().getOut());
    return 0;
  }

  private ServerSettings settings() {
    if (port < 0 || port > 65_535) {
      throw new BadInput("--port is " + port + "; give 1 to 65535, or 0 for a free one");
    } else if (telemetryDays < 1 || telemetryDays > 36_500) {
      throw new BadInput("--telemetry-days is " + telemetryDays + "; give 1 to 36500");
    } else if (httpsCert.isPresent() != httpsKey.isPresent()) {
      throw new BadInput("sootline server: --https-cert and --https-key go together; give both");
    }
    Optional<KeyFiles> https =
        httpsCert.flatMap(cert -> httpsKey.map(key -> new KeyFiles(cert, key)));
    return new ServerSettings(
        broker.settings(),
        data(),
        new PanelSettings(listen, port, hostNames, https),
        keys,
        database,
        !alone,
        Duration.ofDays(telemetryDays),
        false);
  }

  /** Checked here: picocli would demand a required option before and after the subcommand. */
  private Path data() {
    return data.orElseThrow(
        () -> new BadInput("sootline server: --data is missing; name the server's folder"));
  }
}
