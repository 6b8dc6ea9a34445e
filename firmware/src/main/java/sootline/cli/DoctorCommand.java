package sootline.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sootline.acquisition.WallClock;
import sootline.doctor.Doctor;
import sootline.input.BadInput;
import sootline.provisioning.Configuration;

@Command(
    name = "doctor",
    description = "Lists ports, tries each instrument, and checks the folder, clock and broker.",
    footer = {
      "%nExits 1 if it finds a fault. It may be used beside a running unit.",
      "Example: sootline doctor --config sootline.toml"
    })
final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--config", paramLabel = "FILE", description = "The unit's configuration.")
  private @Nullable Path config;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long to read the instruments (default: 6).")
  private double seconds = 6;

  @Override
  public Integer call() {
    if (!(seconds >= 0.1 && seconds <= 3600)) {
      throw new BadInput("doctor: --seconds is " + seconds + "; give 0.1 to 3600");
    }
    Optional<Configuration> unit = Optional.ofNullable(config).map(Configuration::load);
    Doctor doctor = new Doctor(spec.commandLine().getOut(), Path.of("/dev"), WallClock.system());
    return doctor.examine(unit, Duration.ofMillis(Math.round(1000 * seconds))) ? 0 : 1;
  }
}
