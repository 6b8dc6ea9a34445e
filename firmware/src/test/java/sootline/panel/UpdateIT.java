package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.update.PlayedRoot;

/** An update from a phone, through the unit's restart. The test plays root. */
class UpdateIT {
  @TempDir Path folder;

  @Test
  void thePageSendsABundleAndFollowsItToTheEnd() throws Exception {
    Path host = folder.resolve("host");
    Files.createDirectories(host.resolve("inbox"));
    PlayedRoot root = new PlayedRoot(host);
    root.says("", "", "");
    byte[] bytes = new byte[9 << 20];
    new Random(1).nextBytes(bytes);
    Path bundle = Files.write(folder.resolve("new system.raucb"), bytes);

    try (StartedUnit unit = StartedUnit.bare(folder, "SOOTLINE_HOST=" + host);
        Browser phone = new Browser()) {
      phone.logIn(unit, "Ana");
      phone.press("Settings");
      phone.press("Update");
      phone.see("The unit runs 1.");
      phone.press("Install and restart");
      phone.faults("Bundle", "choose its file");

      phone.field("Bundle").sendKeys(bundle.toString());
      phone.press("Install and restart");
      phone.see("Checking the bundle's signature");
      root.says(root.takeRequest("newer"), "refused", "it is older than the running 1");
      phone.see("The update was refused: it is older");
      Audit.of(phone);

      phone.choose("Install it even if it is older", "Yes");
      phone.press("Install and restart");
      phone.see("Checking the bundle's signature");
      assertThat(host.resolve("inbox/bundle.raucb")).hasBinaryContent(bytes);
      String id = root.takeRequest("any");
      root.installs(id, 40);
      phone.see("Installing. The unit goes on monitoring. 40 %");
      phone.miss("Install and restart");
      Audit.of(phone);

      unit.close();
      phone.see("No connection");
      root.says(id, "trial", "");
      unit.start();
      phone.see("is proving itself", "Log in");
      root.says(id, "confirmed", "");
      phone.see("The unit was updated from 1 to 2");
      assertThat(unit.get("/api/alarms?limit=9").body()).contains("update-asked", "Ana@127.0.0.1");
      assertThat(phone.errors()).allMatch(error -> error.contains("/api/s"));
    }
  }
}
