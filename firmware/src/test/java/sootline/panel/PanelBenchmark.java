package sootline.panel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.serial.PseudoTerminal;

/** Prints the delay from a serial line to the frame that shows it. */
class PanelBenchmark {
  private static final int READINGS = 600;
  private static final int PERIOD_MS = 97;

  /** A task that is queued from an animation frame runs once that frame has been painted. */
  private static final String WATCH =
      """
      window.shownAt = {};
      const hero = document.querySelector(".hero b");
      new MutationObserver(() =>
        requestAnimationFrame(() => {
          const text = hero.textContent;
          setTimeout(() => (shownAt[text] ??= Date.now()));
        }),
      ).observe(hero, { subtree: true, characterData: true });
      """;

  @Test
  void measure(@TempDir Path folder) throws Exception {
    try (PseudoTerminal meter = PseudoTerminal.open();
        StartedUnit unit = ProvisionedUnitIT.provisionAndRun(folder, meter.path(), "http");
        Browser phone = new Browser()) {
      phone.driver.get(unit.url());
      phone.see("Peak");
      phone.driver.executeScript(WATCH);
      Map<String, Long> sentAt = new HashMap<>();
      for (int tenths = 1; tenths <= READINGS; tenths++) {
        String opacity = tenths / 10 + "." + tenths % 10;
        sentAt.put(opacity, System.currentTimeMillis());
        meter.write((opacity + ",1450\n").getBytes(UTF_8));
        Thread.sleep(PERIOD_MS);
      }
      Map<?, ?> shownAt = (Map<?, ?>) phone.driver.executeScript("return shownAt");
      List<Long> delays = new ArrayList<>();
      sentAt.forEach(
          (opacity, ms) -> {
            if (shownAt.get(opacity) instanceof Number shown) {
              delays.add(shown.longValue() - ms);
            }
          });
      assertThat(delays).isNotEmpty();
      delays.sort(null);
      System.out.printf(
          "Delay of the %d readings shown, of %d: median %d ms, 99th percentile %d ms, most %d ms%n",
          delays.size(),
          READINGS,
          delays.get(delays.size() / 2),
          delays.get(delays.size() * 99 / 100),
          delays.get(delays.size() - 1));
    }
  }
}
