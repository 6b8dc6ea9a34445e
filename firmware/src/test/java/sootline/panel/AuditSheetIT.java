package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.StackRig;

/** An audit's sheet, as Chromium prints it. */
class AuditSheetIT {
  @TempDir private Path data;

  @Test
  void fiveReadingsOfEachFilterLeaveRoomToSignOnALetterPage() throws IOException {
    try (StackRig rig = new StackRig(data, "[monitor]\ncheck_every_h = 0\n" + StackRig.SITE);
        Browser page = new Browser()) {
      rig.enterFilters().pass(2).command("audit", "{'aligned':true,'readings':5}").take(0);
      for (int round = 0; round < 5; round++) {
        rig.take(10, 20, 40);
      }
      Path sheet =
          Files.writeString(data.resolve("sheet.html"), rig.recorded().sheet(1).orElseThrow());
      page.driver.get(sheet.toUri().toString());
      Object printed = page.driver.executeCdpCommand("Page.printToPDF", Map.of()).get("data");
      byte[] pdf = Base64.getDecoder().decode(String.valueOf(printed));

      assertThat(
              new String(pdf, StandardCharsets.ISO_8859_1).split("/Type /Page\\b", -1).length - 1)
          .as("pages")
          .isEqualTo(1);
    }
  }
}
