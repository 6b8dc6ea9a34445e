package sootline.setup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.rig.Crew;
import sootline.rig.Rig;

class SetClockTest {
  private static final String TRUE_TIME = "{'time': '2027-01-04T09:00:00-06:00'}";

  @TempDir Path folder;

  private static String newest(Rig rig) {
    List<JsonNode> records = rig.records();
    JsonNode last = records.get(records.size() - 1);
    return last.path("time").asText().substring(0, 13)
        + " "
        + last.path("clock_source").asText()
        + " "
        + last.path("clock_synchronised");
  }

  @Test
  void recordsSayWhereTheirTimeCameFrom() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      Rig rig = shop.rig;
      assertThat(rig.send("set-clock", TRUE_TIME).status()).isEqualTo(409);
      rig.time.step(Duration.ZERO, false);
      rig.pass(10);
      assertThat(newest(rig)).isEqualTo("2026-03-02T08 none false");

      rig.command("set-clock", TRUE_TIME);
      assertThat(shop.events("clock-set"))
          .singleElement()
          .asString()
          .contains("2026-03-02T08:00:11", "2027-01-04T15:00:00", "tester");
      assertThat(shop.host.resolve("requests/clock")).hasContent("1799074800000 11000");
      rig.restart(() -> rig.time.pass(Duration.ofHours(1)));
      rig.pass(10);
      assertThat(newest(rig)).isEqualTo("2027-01-04T16 hand false");

      rig.time.step(Duration.ofDays(309), true);
      rig.pass(10);
      assertThat(newest(rig)).isEqualTo("2027-01-05T09 time-server true");
      rig.time.step(Duration.ZERO, false);
      rig.restart(() -> {});
      rig.pass(10);
      assertThat(newest(rig)).isEqualTo("2027-01-05T09 none false");
    }
  }

  @Test
  void aHandSetTimeDoesNotOutlastTheBoardsRestart() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      shop.rig.time.step(Duration.ZERO, false);
      shop.rig.command("set-clock", TRUE_TIME);
      Path kept = shop.data.resolve("hand-clock");
      Files.writeString(kept, "another-boot-" + Files.readString(kept));
      shop.rig.restart(() -> {});
      assertThat(shop.rig.status().at("/clock/source").asText()).isEqualTo("none");
    }
  }

  @Test
  void aClockThatWasBehindStopsBlockingTestsAndCannotMoveDuringOne() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      Rig rig = shop.rig;
      Crew crew = new Crew(rig).warmUp().makeChecks();
      String now = "{'time': '" + rig.time.now() + "'}";
      rig.time.step(Duration.ofDays(-400), false);
      assertThat(rig.status().path("ready").asBoolean()).isFalse();

      rig.command("set-clock", now);
      crew.start();
      assertThat(rig.send("set-clock", TRUE_TIME).status()).isEqualTo(409);
      rig.command("abort", "{}");
      assertThat(crew.result().path("started_clock_source").asText()).isEqualTo("hand");
    }
  }

  @Test
  void settingItBackMakesNoOldCheckYoung() throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      Rig rig = shop.rig;
      new Crew(rig).warmUp().makeChecks();
      String then = "{'time': '" + rig.time.now() + "'}";
      rig.time.step(Duration.ofDays(40), false);

      rig.command("set-clock", then);
      new Crew(rig).zero();
      assertThat(rig.status().at("/not_ready_for/snap").toString()).contains("span");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'time': 'noon'}",
        "{'time': '2027-01-04T09:00'}",
        "{'time': '1970-01-01T00:00:00Z'}",
        "{'time': '2227-01-01T00:00:00Z'}"
      })
  void aTimeThatCannotBeNowIsRefused(String body) throws IOException {
    try (Workshop shop = new Workshop(folder, "")) {
      shop.rig.time.step(Duration.ZERO, false);
      assertThat(shop.rig.send("set-clock", body).status()).isEqualTo(400);
      assertThat(shop.rig.status().at("/clock/source").asText()).isEqualTo("none");
    }
  }
}
