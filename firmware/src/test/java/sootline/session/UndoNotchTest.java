package sootline.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.command.Reply;
import sootline.rig.Crew;
import sootline.rig.Rig;

class UndoNotchTest {
  private Rig rig;
  private Crew crew;

  @BeforeEach
  void idleThenHalfPower(@TempDir Path data) {
    rig = new Rig(data, "");
    crew = new Crew(rig).warmUp().makeChecks();
    rig.setSoot(0.13);
    rig.command(
        "start",
        "{'sheet':{'procedure':'locomotive','engine':{'tier':0,'power_settings_pct':[50,100]},'locomotive':{'undone_s':[[0,50]]}}}");
    press("idle").drive(0, 650, 1, 190);
    press("50").drive(50, 1800, 8, 130);
  }

  @AfterEach
  void close() {
    rig.close();
  }

  private Crew press(String notch) {
    rig.command("notch", "{'notch':'" + notch + "'}");
    return crew;
  }

  private Reply undo() {
    rig.commit();
    return rig.send("undo-notch", "{}");
  }

  @Test
  void anUndonePressLeavesTheModeWholeAndIsOnRecord() {
    press("100").drive(50, 1800, 8, 30);
    assertThat(undo().ok()).isTrue();
    crew.drive(50, 1800, 8, 30);
    press("100").drive(100, 1800, 8, 190).drive(0, 650, 6, 10).zero();
    crew.span();

    assertThat(crew.verdict()).isEqualTo("PASS");
    assertThat(crew.result().at("/modes/1/duration_s").asDouble()).isBetween(189.0, 191.0);
    assertThat(crew.result().path("warnings").toString())
        .containsOnlyOnce("was undone")
        .contains("press at 320 s was undone at 350 s");
    assertThat(rig.verified()).contains("PASS follows from its trace");
  }

  @Test
  void aPressStandsOnceSmokeHasFollowedIt() {
    rig.setSoot(0.62);
    press("100").drive(100, 1800, 2, 20);
    assertThat(undo().body().path("error").asText()).contains("smoke has been over a limit");
    assertThat(rig.status().at("/test/progress/mode").asText()).isEqualTo("100");
    assertThat(rig.status().at("/test/progress/doubts").toString()).doesNotContain("mode.undone");
  }

  @Test
  void aCleanerNotchCannotBeUndoneIntoASmokyOne() {
    rig.setSoot(0.9);
    crew.drive(50, 1800, 8, 10);
    rig.setSoot(0.05);
    rig.pass(3);
    press("100").drive(100, 1800, 2, 20);
    assertThat(undo().body().path("error").asText()).contains("smoke has been over a limit");
  }

  @Test
  void aPressStandsAfterAMinute() {
    press("100").drive(100, 1800, 8, 61);
    assertThat(rig.status().at("/test/undo").isNull()).isTrue();
    assertThat(undo().status()).isEqualTo(409);
  }
}
