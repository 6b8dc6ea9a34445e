package sootline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sootline.demo.Demo;
import sootline.demo.DemoOptions;
import sootline.demo.StackDemo;
import sootline.input.BadInput;

@Command(
    name = "demo",
    description = "Runs the whole appliance on a simulated engine and meter, on loopback.",
    sortOptions = false,
    footer = "%nExample: sootline demo --procedure locomotive --speed 200 --once")
final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--procedure",
      paramLabel = "NAME",
      description = "The test to run (default: ${DEFAULT-VALUE}).")
  private String procedure = "federal";

  @Option(
      names = "--speed",
      paramLabel = "N",
      description =
          "Times faster than real time (default: 50; 1 with --manual, and after --stack's days; 200 with --fleet).")
  private @Nullable Double speed;

  @Option(
      names = "--port",
      paramLabel = "P",
      description = "The page's port (default: 8080, or a free one).")
  private @Nullable Integer port;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Keeps the records here (default: a temporary folder).")
  private @Nullable Path data;

  @Option(
      names = "--broker",
      paramLabel = "URL",
      description = "Uses this broker, such as tcp://127.0.0.1:1883, in place of its own.")
  private @Nullable String broker;

  @Option(names = "--once", description = "Exits when the result is delivered.")
  private boolean once;

  @Option(
      names = "--fault",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = FaultNames.class,
      description = "Goes wrong in the test; one or more of ${COMPLETION-CANDIDATES}.")
  private Set<String> faults = Set.of();

  @Option(names = "--manual", description = "No scripted technician: you work the page.")
  private boolean manual;

  @Option(
      names = "--login",
      description = "Asks for the password and tokens in the data folder, as run does.")
  private boolean login;

  @Option(
      names = "--fleet",
      paramLabel = "N",
      description = "Shows a server and N units instead: one smoky, one with dirty optics.")
  private @Nullable Integer fleet;

  @Option(
      names = "--stack",
      description = "Plays three days of a generator's stack instead, and prints its report.")
  private boolean stack;

  static final class FaultNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return DemoOptions.FAULTS.iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    if (stack
        && Stream.of("--procedure", "--fault", "--manual", "--fleet")
            .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
      throw new BadInput(
          "demo --stack plays its own days; leave out --procedure, --fault, --manual and --fleet");
    }
    DemoOptions options =
        new DemoOptions(
            procedure,
            speed != null ? speed : manual || stack ? 1 : fleet != null ? 200 : 50,
            Optional.ofNullable(port),
            Optional.ofNullable(data),
            Optional.ofNullable(broker),
            faults,
            once,
            manual,
            login);
    if (stack) {
      StackDemo.run(options, spec.commandLine().getOut());
    } else if (fleet == null) {
      Demo.run(options, spec.commandLine().getOut());
    } else {
      ServerPart.installed()
          .orElseThrow(AbsentServer::error)
          .showFleet(options, fleet, spec.commandLine().getOut());
    }
    return 0;
  }
}
