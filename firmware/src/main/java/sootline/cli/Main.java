package sootline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import sootline.input.BadInput;
import sootline.json.Version;

/** The {@code sootline} command: picks a subcommand and turns its errors into exit codes. */
@Command(
    name = "sootline",
    description = "Reads a diesel smoke meter, checks it, and judges smoke tests.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.class)
public final class Main implements CommandLine.IVersionProvider {
  static final int BAD_INPUT = 2;
  static final int OUR_FAULT = 70;

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
  }

  /** Runs one command line and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      CommandLine line = new CommandLine(new Main());
      Subcommands.addTo(line, args);
      return line.setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((error, unused) -> usage(error, err))
          .setExecutionExceptionHandler((error, command, parsed) -> failure(error, err))
          .execute(args);
    } catch (Error error) {
      return failure(error, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  @Override
  public String[] getVersion() {
    return new String[] {"sootline " + Version.CURRENT};
  }

  private static int usage(ParameterException error, PrintWriter err) {
    CommandLine command = error.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    err.println(name + ": " + error.getMessage() + "; see '" + name + " --help'");
    UnmatchedArgumentException.printSuggestions(error, err);
    if (String.valueOf(error.getMessage()).startsWith("Missing required subcommand")) {
      command.usage(err);
    }
    return BAD_INPUT;
  }

  private static int failure(Throwable error, PrintWriter err) {
    if (error instanceof BadInput) {
      err.println(error.getMessage());
      return BAD_INPUT;
    }
    err.println("sootline: a fault of ours; please report it with the text below");
    error.printStackTrace(err);
    return OUR_FAULT;
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }
}
