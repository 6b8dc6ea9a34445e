package sootline.cli;

import java.util.Iterator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sootline.procedure.catalog.Procedures;

/** {@code sootline sheet}. */
@Command(
    description = "Prints a commented test sheet to start from.",
    footer = "%nExample:%n  sootline sheet federal > sheet.toml")
final class SheetCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROCEDURE",
      completionCandidates = Names.class,
      description = "One of ${COMPLETION-CANDIDATES}.")
  private String procedure;

  @Override
  public void run() {
    spec.commandLine().getOut().print(Procedures.template(procedure));
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Procedures.names().iterator();
    }
  }
}
