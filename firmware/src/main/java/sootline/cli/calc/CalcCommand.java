package sootline.cli.calc;

import picocli.CommandLine.Command;

/** {@code sootline calc}. */
@Command(
    description = "Does the regulations' arithmetic.",
    synopsisSubcommandLabel = "SUM",
    subcommands = {
      PathLengthCommand.class,
      DutyCycleCommand.class,
      SpeedsCommand.class,
      MaelCommand.class,
      CycleCommand.class,
      ReplicatesCommand.class,
      CalibrationErrorCommand.class
    })
public final class CalcCommand {}
