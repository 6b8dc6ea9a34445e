package sootline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sootline.appliance.Shutdown;
import sootline.demo.TwinBench;
import sootline.demo.TypedLines;
import sootline.input.BadInput;

@Command(
    name = "simulate",
    description = "Serves a simulated instrument on a port, and prints a configuration for it.",
    footer = {
      "%nExample: sootline simulate nht-6 > sim.toml",
      "         sootline run --config sim.toml      (in a second terminal)"
    })
final class SimulateCommand implements Callable<Integer> {
  private static final long STEP_NANOS = 10_000_000;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DRIVER",
      description = "serial-text, nht-6, mqy-200, flb-100, cap3030, ak, modbus or j1939.")
  private String driver;

  @Option(
      names = "--port",
      paramLabel = "PATH",
      description = "The name to give its serial port (default: one in the temporary folder).")
  private @Nullable Path port;

  @Option(
      names = "--tcp",
      paramLabel = "PORT",
      description = "Serve on this loopback TCP port instead; 0 takes a free one.")
  private @Nullable Integer tcp;

  @Option(
      names = "--opacity",
      paramLabel = "PCT",
      description = "Shows this steady opacity instead of the engine's smoke.")
  private @Nullable String opacity;

  @Option(
      names = "--fault",
      paramLabel = "NAME",
      description = "Begin with a fault, such as noise, corrupt, silent or warming-up.")
  private List<String> faults = new ArrayList<>();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    try (Shutdown shutdown = new Shutdown();
        TwinBench bench =
            new TwinBench(driver, Optional.ofNullable(port), Optional.ofNullable(tcp))) {
      Optional.ofNullable(opacity).ifPresent(percent -> bench.obey("opacity " + percent));
      faults.forEach(fault -> bench.obey("fault " + fault));
      bench.obey("plug");
      spec.commandLine().getOut().println(bench.configuration());
      spec.commandLine().getOut().flush();
      err.println(bench.help());
      err.flush();
      TypedLines typed = new TypedLines(System.in);
      while (!shutdown.askedWithin(STEP_NANOS)) {
        bench.advance();
        try {
          typed.next().ifPresent(bench::obey);
        } catch (BadInput slip) {
          err.println(slip.getMessage());
          err.flush();
        }
      }
    }
    return 0;
  }
}
