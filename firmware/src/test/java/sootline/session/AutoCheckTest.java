package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Health;
import sootline.hal.Outputs.Line;
import sootline.hal.OwnZero;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.provisioning.Host;
import sootline.rig.Crew;
import sootline.rig.Rig;

class AutoCheckTest {
  @TempDir Path data;
  private final CompletableFuture<OwnZero> zero = new CompletableFuture<>();

  /** A meter that is always well, and whose zero ends as the test says. */
  private record Zeroing(Source meter, CompletableFuture<OwnZero> zeroItself) implements Source {
    @Override
    public SourceInfo info() {
      return meter.info();
    }

    @Override
    public void start(Sink sink) {
      meter.start(sink);
    }

    @Override
    public Health health() {
      return Health.GOOD;
    }

    @Override
    public boolean canZeroItself() {
      return true;
    }

    @Override
    public void close() {}
  }

  private Rig inOwnZero() {
    Rig rig = new Rig(data, "", 10, cell -> List.of(new Zeroing(cell, zero)));
    new Crew(rig).zero();
    rig.command("auto-check", "{}");
    rig.pass(5);
    return rig;
  }

  private static void assertFailsAndKeepsTheCorrection(Rig rig, String reason) {
    assertThat(rig.status().at("/last_check/reason").asText()).contains(reason);
    assertThat(rig.status().at("/meters/0/flagged").asBoolean()).isTrue();
    assertThat(rig.status().at("/meters/0/correction/zero").asDouble()).isPositive();
  }

  @Test
  void aZeroThatNeverEndsFailsAndIsWithdrawn() {
    try (Rig rig = inOwnZero()) {
      rig.pass(120);
      assertFailsAndKeepsTheCorrection(rig, "did not finish");
      assertThat(zero).isDone();
    }
  }

  @Test
  void aZeroAfterWhichTheMeterDoesNotReadCleanFails() {
    try (Rig rig = inOwnZero()) {
      zero.complete(new OwnZero.Made(7.5));
      rig.pass(1);
      assertFailsAndKeepsTheCorrection(rig, "read 7.5 % afterwards");
    }
  }

  @Test
  void aZeroThatTheMeterMakesDespiteACancelIsRecorded() {
    try (Rig rig = inOwnZero()) {
      rig.command("cancel-check", "{}");
      rig.pass(20);
      zero.complete(new OwnZero.Made(0.1));
      rig.pass(1);
      assertThat(rig.data("check")).hasSize(2);
      assertThat(rig.status().at("/meters/0/correction/zero").asDouble()).isZero();
    }
  }

  @Test
  void aShutterThatCannotCloseFailsItsCheckThoughTheStackIsClean() {
    try (Rig rig = new Rig(data, "")) {
      rig.wireShutters();
      rig.cell.holdInBeam(0);
      rig.failing.add(Line.ZERO_SHUTTER);
      rig.command("auto-check", "{}");
      rig.pass(60);

      JsonNode zero = rig.data("check").get(0);
      assertThat(zero.path("outcome").asText()).isNotEqualTo("passed");
      assertThat(zero.path("reason").asText()).contains("zero_shutter");
      assertThat(rig.status().at("/meters/0/flagged").asBoolean()).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aShutterThatCannotOpenIsNeverTakenForCleanExhaust(boolean cancelled) {
    try (Rig rig = new Rig(data, "")) {
      rig.wireShutters();
      rig.command("auto-check", "{}");
      rig.pass(2);
      rig.failing.add(Line.ZERO_SHUTTER);
      if (cancelled) {
        rig.command("cancel-check", "{}");
      }
      rig.pass(120);
      assertThat(rig.alarms()).containsExactly("output-fault");
      assertThat(rig.status().path("not_ready").toString()).contains("shutter cannot be opened");
      assertThat(rig.status().at("/channels/opacity/quality").asText()).isEqualTo("fault");
      List<JsonNode> telemetry = rig.data("telemetry");
      assertThat(telemetry.get(telemetry.size() - 1).at("/quality/opacity/0").asText())
          .isEqualTo("none");

      rig.failing.clear();
      rig.pass(60);
      assertThat(rig.alarms()).isEmpty();
      assertThat(rig.status().path("not_ready").toString()).doesNotContain("automatic check");
    }
  }

  @Test
  void aShutterThatCannotBeOpenedAtTheStartHoldsBackEveryTestUntilItCan() throws IOException {
    Path file =
        Files.writeString(
            data.resolve("sootline.toml"), "device = { id = 'a', data_dir = 'data' }");
    try (Rig rig = new Rig(file, Optional.of(new Host(data.resolve("host"))))) {
      rig.wireShutters();
      rig.restart(() -> rig.failing.add(Line.SPAN_SHUTTER));
      assertThat(rig.status().path("not_ready").toString()).contains("shutter cannot be opened");
      rig.pass(1000);
      assertThat(rig.alarms()).contains("output-fault");
      assertThat(rig.send("zero", "{}").status()).isEqualTo(409);
      assertThat(rig.data("check")).isEmpty();
      assertThat(rig.data("telemetry"))
          .isNotEmpty()
          .allSatisfy(
              batch ->
                  assertThat(batch.at("/quality/opacity").toString())
                      .contains("none")
                      .doesNotContain("ok", "check"));

      rig.failing.clear();
      rig.pass(120);
      assertThat(rig.alarms()).doesNotContain("output-fault");
      assertThat(rig.status().path("not_ready").toString()).doesNotContain("shutter", "automatic");
      assertThat(rig.data("check")).isNotEmpty();
    }
  }

  @Test
  void aShutterThatFailsDuringATestVoidsIt() {
    try (Rig rig = new Rig(data, "")) {
      Crew crew = new Crew(rig).warmUp().makeChecks().start().cycles(2);
      rig.wireShutters();
      crew.drive(0, 650, 5, 312);
      rig.failing.add(Line.ZERO_SHUTTER);
      crew.accelerateAndLug();
      rig.failing.clear();
      rig.pass(60);
      rig.send("stop", "{}");
      assertThat(crew.makeChecks().verdict()).startsWith("INVALID").contains("valid cycles");
    }
  }
}
