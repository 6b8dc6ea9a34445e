package sootline.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.evidence.Verifier;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.SigningKey;

class DemoTest {
  @TempDir Path data;

  static List<String> procedures() {
    return Procedures.names();
  }

  private String run(String procedure, Set<String> faults) {
    StringWriter out = new StringWriter();
    Demo.run(
        new DemoOptions(
            procedure,
            10_000,
            Optional.of(0),
            Optional.of(data),
            Optional.empty(),
            faults,
            true,
            false,
            false),
        new PrintWriter(out));
    return out.toString();
  }

  @ParameterizedTest
  @MethodSource("procedures")
  void eachProcedurePassesItsEngineAndVerifies(String procedure) {
    assertThat(run(procedure, Set.of())).contains("Result: PASS", "The result is delivered");

    var key = SigningKey.readPublic(data.resolve("public-key.pem"));
    assertThat(Verifier.verify(data, key, Verifier.Scope.WHOLE).text())
        .anyMatch(line -> line.contains("PASS follows from its trace"));
  }

  @Test
  void aDeadMeterEndsInAVoidTest() {
    assertThat(run("federal", Set.of("dead-meter"))).contains("Result: INVALID");
  }

  @Test
  void anUnknownFaultNamesTheKnownOnes() {
    assertThatThrownBy(() -> run("federal", Set.of("smokey"))).hasMessageContaining("smoky");
  }
}
