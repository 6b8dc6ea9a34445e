package sootline.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sootline.appliance.Service;
import sootline.provisioning.UnitSettings;

@Command(
    name = "run",
    description = "Runs the appliance on real instruments.",
    footer = "%nExample: sootline run --config examples/sootline.toml")
final class RunCommand implements Callable<Integer> {
  @Option(
      names = "--config",
      required = true,
      paramLabel = "FILE",
      description = "The unit's configuration.")
  private Path config;

  @Override
  public Integer call() {
    Service.run(UnitSettings.read(config));
    return 0;
  }
}
