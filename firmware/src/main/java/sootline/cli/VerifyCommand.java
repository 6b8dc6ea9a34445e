package sootline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sootline.evidence.Verification;
import sootline.evidence.Verifier;
import sootline.input.BadInput;
import sootline.json.Json;
import sootline.provisioning.SigningKey;

@Command(
    name = "verify",
    description = {
      "Checks records' signatures and chain, and computes each result again.",
      "Exits 0 if they are whole and true, else 1."
    },
    sortOptions = false,
    footer = "%nExample: sootline verify capture.txt --key public-key.pem")
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "An exported test, a database, or the lines that mosquitto_sub saved.")
  private Path file;

  @Option(
      names = "--key",
      required = true,
      paramLabel = "PEM",
      description = "The unit's public-key.pem.")
  private Path key;

  @Option(
      names = "--from",
      paramLabel = "SEQ",
      description = "Where the capture begins (default: 1).")
  private long fromSeq = 1;

  @Option(
      names = "--device",
      paramLabel = "ID",
      description = "The unit to check, in a capture of several.")
  private @Nullable String device;

  @Option(
      names = "--strict",
      description = "Also exits 1 where today's rules give an older result another verdict.")
  private boolean strict;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Override
  public Integer call() {
    if (fromSeq < 1) {
      throw new BadInput("--from is " + fromSeq + "; give a seq of 1 or more");
    }
    Verifier.Scope scope = new Verifier.Scope(fromSeq, Optional.ofNullable(device));
    Verification outcome = Verifier.verify(file, SigningKey.readPublic(key), scope);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(Json.write(outcome.toJson()));
    } else {
      outcome.text().forEach(out::println);
      if (strict && outcome.whole() && !outcome.verdictsStand()) {
        out.println("FAILED under --strict: today's rules give another verdict");
      }
    }
    return outcome.whole() && (!strict || outcome.verdictsStand()) ? 0 : 1;
  }
}
