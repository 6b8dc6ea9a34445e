package sootline.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import sootline.input.BadInput;
import sootline.provisioning.Answers;
import sootline.provisioning.Configuration;
import sootline.provisioning.Host;
import sootline.provisioning.Interview;
import sootline.provisioning.PanelPassword;
import sootline.provisioning.Provisioner;

@Command(
    name = "provision",
    description = {
      "Makes a unit: its configuration, keys, password and certificates.",
      "With only --config on a terminal, it asks questions. Running it again keeps keys and data."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = "%nExample: sootline provision --config sootline.toml --id cell-3 --data-dir data")
final class ProvisionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "The unit's configuration. Required.")
  private @Nullable Path config;

  @Mixin private ProvisionFlags flags;

  @Option(
      names = "--remove-secrets",
      description =
          "Afterwards wipes the --from file, and the password and key files that were read.")
  private boolean removeSecrets;

  @Override
  public Integer call() {
    Provisioner unit = new Provisioner(config(), Host.ofThisSystem().isPresent());
    boolean onlyConfig = spec.commandLine().getParseResult().matchedOptions().size() == 1;
    Answers answers =
        Keyboard.attached()
            .filter(keyboard -> onlyConfig)
            .map(keyboard -> new Interview(keyboard).run(unit))
            .orElseGet(flags::answers);
    unit.apply(answers).forEach(spec.commandLine().getOut()::println);
    if (removeSecrets) {
      answers.removeSecrets(dataDir());
    }
    return 0;
  }

  @Command(
      name = "password",
      description = "Sets the panel's password, asked for or read from standard input.")
  int password() {
    PanelPassword stored = new PanelPassword(dataDir());
    stored.set(Keyboard.newPassword());
    spec.commandLine()
        .getOut()
        .println("The password is set. A running unit uses it at once, and logs everyone out.");
    return 0;
  }

  @Command(name = "token", description = TokenFlags.DESCRIPTION)
  int token(@Mixin TokenFlags flags) {
    flags.applyTo(dataDir(), spec.commandLine().getOut());
    return 0;
  }

  private Path dataDir() {
    return Configuration.load(config()).dataDir();
  }

  /** Checked here: picocli would demand a required option before and after the subcommand. */
  private Path config() {
    if (config == null) {
      throw new BadInput(
          "sootline provision: --config is missing; name the unit's configuration file");
    }
    return config;
  }
}
