package sootline.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import sootline.cli.calc.CalcCommand;

/** The list of subcommands, in the order of the help. */
final class Subcommands {
  private Subcommands() {}

  private static Map<String, Supplier<Object>> all() {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    // The appliance
    all.put("demo", DemoCommand::new);
    all.put("run", RunCommand::new);

    // Recorded traces
    all.put("analyze", AnalyzeCommand::new);
    all.put("inspect", InspectCommand::new);

    all.put("stack-report", StackReportCommand::new);
    // Sheets and sums
    all.put("sheet", SheetCommand::new);
    all.put("calc", CalcCommand::new);

    // Stored records
    all.put("export", ExportCommand::new);
    all.put("verify", VerifyCommand::new);
    all.put("backup", BackupCommand::new);

    all.put(
        "server",
        () -> ServerPart.installed().map(ServerPart::command).orElseGet(AbsentServer::new));
    // Instruments
    all.put("doctor", DoctorCommand::new);
    all.put("simulate", SimulateCommand::new);

    // Setting up a unit
    all.put("provision", ProvisionCommand::new);

    return all;
  }

  /** Adds only the subcommand that the arguments name, if any: each one slows the start. */
  static void addTo(CommandLine line, String[] args) {
    Map<String, Supplier<Object>> all = all();
    if (args.length > 0 && all.containsKey(args[0])) {
      all.keySet().removeIf(name -> !name.equals(args[0]));
    }
    all.forEach((name, command) -> line.addSubcommand(name, command.get()));
  }
}
