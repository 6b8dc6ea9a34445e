package sootline.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.evidence.Verifier;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.SigningKey;
import sootline.rig.Footprint;
import sootline.rig.Schemas;
import sootline.store.History;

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
    try (History history = History.open(data)) {
      assertThat(history.records("result", Long.MAX_VALUE, 1))
          .singleElement()
          .satisfies(record -> assertThat(Schemas.errors("result " + record)).isEmpty());
    }
  }

  @ParameterizedTest
  @MethodSource("procedures")
  void aRoughCellStillPasses(String procedure) {
    assertThat(run(procedure, Set.of("rough"))).contains("Result: PASS");
  }

  @ParameterizedTest
  @ValueSource(strings = {"federal", "locomotive", "nte", "snap", "free-acceleration"})
  void aSmokyEngineFails(String procedure) {
    assertThat(run(procedure, Set.of("smoky"))).contains("Result: FAIL");
  }

  /** Each fault under one procedure, or in the long form under all. */
  static Stream<Arguments> meterFaults() {
    List<String> faults =
        List.of(
            "out-of-plume",
            "clipped-meter",
            "stuck-meter",
            "freezing-meter",
            "below-zero",
            "dropouts");
    List<String> procedures = procedures();
    return faults.stream()
        .flatMap(
            fault ->
                (Footprint.LONG
                        ? procedures.stream()
                        : Stream.of(procedures.get(faults.indexOf(fault)), "snap"))
                    .map(procedure -> Arguments.of(procedure, fault)));
  }

  @ParameterizedTest
  @MethodSource("meterFaults")
  void aSmokyEngineNeverPassesOnAFaultyMeter(String procedure, String fault) {
    assertThat(run(procedure, Set.of("smoky", fault)))
        .as("%s with %s", procedure, fault)
        .containsPattern("Result: (FAIL|INVALID|UNVERIFIED)");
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
