package sootline.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sootline.store.Backup;

@Command(
    name = "backup",
    description = "Copies a unit's database safely, even while it runs.",
    footer = "%nExample: sootline backup --config sootline.toml cell-3.db")
final class BackupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DataPlace place;

  @Parameters(paramLabel = "FILE", description = "The copy to make. It must not exist.")
  private Path target;

  @Override
  public Integer call() {
    long records = Backup.copy(place.path(), target);
    spec.commandLine().getOut().println(target + " holds " + records + " records");
    return 0;
  }
}
