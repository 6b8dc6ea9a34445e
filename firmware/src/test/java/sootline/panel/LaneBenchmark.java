package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.demo.TwinBench;
import sootline.provisioning.PanelPassword;
import sootline.rig.Ports;
import sootline.system.Program;

/**
 * Times three vehicles in a row, through the nht-6 twin under {@code sootline run} with no speed,
 * in real time. The driver does what the page says.
 */
class LaneBenchmark {
  private static final int VEHICLES = 3;

  @TempDir Path folder;
  private final Queue<String> typed = new ConcurrentLinkedQueue<>();
  private int taps;

  @Test
  void threeVehiclesInARow() throws Exception {
    ScheduledExecutorService engine = Executors.newSingleThreadScheduledExecutor();
    try (TwinBench twin =
        new TwinBench("nht-6", Optional.of(folder.resolve("port")), Optional.empty())) {
      List.of("opacity 0", "drive 0 650 1", "plug").forEach(twin::obey);
      var unused =
          engine.scheduleAtFixedRate(
              () -> {
                Optional.ofNullable(typed.poll()).ifPresent(twin::obey);
                twin.advance();
              },
              0,
              10,
              TimeUnit.MILLISECONDS);
      try (StartedUnit unit = run(twin);
          Browser phone = new Browser()) {
        makeTheMonthsChecks(unit);
        phone.logIn(unit, "Technician 7");
        LaneIT.enterTheShop(phone);
        for (int vehicle = 1; vehicle <= VEHICLES; vehicle++) {
          test(unit, phone, vehicle);
        }
      }
    } finally {
      engine.shutdownNow();
    }
  }

  private StartedUnit run(TwinBench twin) throws IOException {
    int port = Ports.free();
    Path data = folder.resolve("simulated-data");
    new PanelPassword(data).set(StartedUnit.PASSWORD);
    Path file = folder.resolve("sootline.toml");
    Files.writeString(
        file,
        twin.configuration().replace("8080", String.valueOf(port))
            + "\n[monitor]\ncheck_every_h = 0\n");
    return new StartedUnit(
        "http://127.0.0.1:" + port,
        HttpClient.newHttpClient(),
        data,
        Program.LAUNCHER,
        "run",
        "--config",
        file);
  }

  private void makeTheMonthsChecks(StartedUnit unit) throws Exception {
    List<Integer> filters = List.of(10, 20, 40);
    String day = unit.status().path("time").asText().substring(0, 10);
    unit.command(
        "set-filters",
        "{'filters':%s}"
            .formatted(
                filters.stream()
                    .map(pct -> "{'serial':'ND%d','certified':%<d,'date':'%s'}".formatted(pct, day))
                    .toList()));
    check(unit, 100, "span", "{}");
    for (int pct : filters) {
      check(unit, pct, "filter", "{'serial':'ND" + pct + "'}");
    }
  }

  private void check(StartedUnit unit, int pct, String kind, String body) throws Exception {
    hold(unit, pct);
    unit.command(kind, body);
    unit.until(now -> !now.hasNonNull("check"));
  }

  private void hold(StartedUnit unit, int pct) {
    typed.add("opacity " + pct);
    unit.until(now -> Math.abs(now.at("/meters/0/raw").asDouble(-9) - pct) < 0.2);
  }

  private void test(StartedUnit unit, Browser phone, int vehicle) throws Exception {
    hold(unit, 0);
    long startNanos = System.nanoTime();
    taps = 0;
    tap(phone, vehicle == 1 ? "Zero the meter" : "Next vehicle");
    LaneIT.enterAVehicle(phone, "SIM 00" + vehicle);
    phone.see("zeroed and ready", "Limit:");
    typed.add("stack");
    tap(phone, "Start the test");
    for (int snap = 1; followsACue(phone); snap++) {
      typed.add("drive 100 2250 1.3");
      if (snap == 5) {
        phone.picture("cue");
      }
      phone.see("Release");
      typed.add("drive 0 650 2.5");
    }
    hold(unit, 0);
    tap(phone, "Measure");
    phone.see("The test counts", "Open the certificate");
    assertThat(unit.status().at("/last_result/verdict").asText()).isEqualTo("PASS");
    String page = phone.driver.getWindowHandle();
    tap(phone, "Open the certificate");
    phone.driver.getWindowHandles().stream()
        .filter(tab -> !tab.equals(page))
        .forEach(phone.driver.switchTo()::window);
    phone.see("SIM 00" + vehicle, "Yard 3", "Hash of the signed record");
    System.out.printf(
        "Vehicle %d: %d taps, %.0f s%n", vehicle, taps, (System.nanoTime() - startNanos) / 1e9);
    Files.writeString(
        Path.of("target", "certificate.html"), String.valueOf(phone.driver.getPageSource()));
    phone.driver.close();
    phone.driver.switchTo().window(page);
  }

  private static boolean followsACue(Browser phone) {
    phone.soon(() -> assertThat(phone.text()).containsAnyOf("Full throttle", "Take the probe out"));
    return !phone.text().contains("Take the probe out");
  }

  private void tap(Browser phone, String words) {
    taps++;
    phone.press(words);
  }
}
