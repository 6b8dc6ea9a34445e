package sootline.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sootline.input.BadInput;
import sootline.provisioning.Configuration;

/** The two ways to name a unit's database. */
final class DataPlace {
  @Option(names = "--config", paramLabel = "FILE", description = "The unit's configuration.")
  private @Nullable Path config;

  @Option(
      names = "--data",
      paramLabel = "PATH",
      description = "Or its data folder, or a database file.")
  private @Nullable Path data;

  boolean isGiven() {
    return config != null || data != null;
  }

  Path path() {
    if (data != null && config == null) {
      return data;
    }
    if (config != null && data == null) {
      return Configuration.load(config).dataDir();
    }
    throw new BadInput("which unit? Give either --config FILE or --data FOLDER");
  }
}
