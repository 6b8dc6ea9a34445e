package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.rig.StackRig;

/**
 * A technician's work on a stack, in Chromium. The unit runs here, so that its clock can be
 * stepped.
 */
class StackIT {
  @TempDir private Path data;

  private static void soon(StackRig rig, Browser page, String... words) {
    page.soon(
        () -> {
          rig.pass(1).status();
          assertThat(page.text()).contains(words);
        });
  }

  @Test
  void fromAWarningToTheReport() throws IOException {
    try (StackRig rig =
            new StackRig(
                data, "[monitor]\ncheck_every_h = 0\n" + StackRig.SITE + "allowance_pct = 27");
        Browser page = new Browser()) {
      rig.enterFilters().run(25, 360).run(35, 360).run(5, 360).run(30, 65).status();
      page.driver.get(rig.appliance().servePanel(true));
      page.see("Excess ahead", "Keep the smoke under 18 %", "Spent", "Daily check");
      Audit.of(page);

      page.press("Stack");
      page.see("In need of a cause", "6 min, up to 35 %");
      page.press("Give a cause");
      page.choose("Cause", "Process problems");
      page.type("Remedy", "<b>Shed load");
      Audit.of(page);
      page.press("Save the cause");
      soon(rig, page, "Each excess and outage has its cause", "Remedy: <b>Shed load");

      page.press("Checks");
      page.press("Begin: Quarterly audit");
      page.choose("The alignment indicator", "Within its mark");
      page.press("Begin");
      double[] inBeam = {0, 10, 20, 40, 10, 20, 40, 10, 20, 40};
      for (int step = 0; step < inBeam.length; step++) {
        soon(
            rig,
            page,
            "eading " + (step + 1) + " of 10",
            step == 0 ? "Shut the smoke out" : "Insert filter ND" + (int) inBeam[step]);
        rig.generator.hold(OptionalDouble.of(inBeam[step]));
        page.press("Measure");
        await().pollInSameThread().until(() -> rig.pass(1).status().hasNonNull("check"));
        rig.pass(8);
      }
      soon(rig, page, "Passed", "Calibration error of ND40", "Sheet to print");
      Audit.of(page);

      page.press("Report");
      page.press("Last half-year");
      page.see("There are no readings from 2025-07-01");
      page.expectRefusal(400);
      page.press("This month");
      page.see("The full report is needed", "1 Mar 2026 00:00 to 2 Mar 2026");
      Audit.of(page);
      for (List<String> file :
          List.of(
              List.of("report.html", "Process problems", "<b>Shed load"),
              List.of("assessment-1.html", "PASSED", "ND20"))) {
        page.driver.get(
            URI.create(String.valueOf(page.driver.getCurrentUrl()))
                .resolve("/api/stack/" + file.get(0))
                .toString());
        page.see(file.get(1), file.get(2));
      }
    }
  }
}
