package sootline.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Holds the screen that is open to axe-core's rules, to the window's width, to a gloved finger and
 * to the page's own words.
 */
public final class Audit {
  private static final String FINDINGS =
      """
      const done = arguments[0];
      const frame = () => new Promise(requestAnimationFrame);
      frame().then(frame).then(async () => {
        scrollTo(0, 0);
        const found = [];
        for (const control of document.querySelectorAll("a, button, input, select, summary, textarea")) {
          const { width, height } = control.getBoundingClientRect();
          if (control.checkVisibility() && Math.min(width, height) < 44) {
            found.push(`under 44 px: ${control.outerHTML}`);
          }
        }
        if (document.documentElement.scrollWidth > innerWidth) found.push("wider than the window");
        const { violations } = await axe.run({ resultTypes: ["violations"], preload: false });
        for (const { id, impact, nodes } of violations) {
          if (impact === "serious" || impact === "critical") {
            found.push(`${id}: ${nodes[0].html}: ${nodes[0].failureSummary}`);
          }
        }
        return found;
      }).then(done, (error) => done([String(error)]));
      """;

  private Audit() {}

  /** Looks as a dark desktop and as a light phone, and leaves the browser as the phone. */
  public static void of(Browser browser) throws IOException {
    if (Boolean.FALSE.equals(browser.driver.executeScript("return 'axe' in window"))) {
      try (InputStream axe = Audit.class.getResourceAsStream("/axe.min.js")) {
        browser.driver.executeScript(new String(axe.readAllBytes(), UTF_8));
      }
    }
    RawKeys.noneOn(browser);
    look(browser, 1280, "dark");
    look(browser, 360, "light");
  }

  private static void look(Browser browser, int widthPx, String theme) {
    browser.become(widthPx, theme);
    assertThat((List<?>) browser.driver.executeAsyncScript(FINDINGS))
        .as("%s at %d px, %s", browser.driver.getCurrentUrl(), widthPx, theme)
        .isEmpty();
  }
}
