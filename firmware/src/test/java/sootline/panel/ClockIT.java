package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.Rig;

class ClockIT {
  @Test
  void aClockThatIsBehindIsSetFromThePhone(@TempDir Path data) throws Exception {
    try (Rig rig = new Rig(data, "[panel]\nlisten = '127.0.0.1:0'");
        Browser phone = new Browser()) {
      rig.time.step(Duration.ZERO, false);
      phone.driver.get(rig.appliance().servePanel(true));
      until(rig, phone, "which is not this phone's time");
      phone.press("Set it from this phone");
      until(rig, phone, "Set by hand");
      assertThat(phone.text()).doesNotContain("not this phone's time");
      assertThat(Instant.parse(rig.status().path("time").asText()))
          .isCloseTo(Instant.now(), within(2, ChronoUnit.MINUTES));
      phone.driver.get("about:blank");
    }
  }

  private static void until(Rig rig, Browser phone, String words) {
    phone.soon(
        () -> {
          rig.pass(0.1);
          rig.status();
          assertThat(phone.text()).contains(words);
        });
  }
}
