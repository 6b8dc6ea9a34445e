package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two vehicles in a row, on the demo's engine, with the second found again by its plate. */
class LaneIT {
  @TempDir Path folder;

  @Test
  void theSecondVisitNeedsOnlyThePlate() throws Exception {
    try (StartedUnit unit = StartedUnit.demo(folder);
        Browser phone = new Browser()) {
      unit.makeReadyFor("snap");
      phone.logIn(unit, "Technician 7");
      enterTheShop(phone);
      enterAVehicle(phone, "ABC 1234");
      phone.type("VIN", "1M8GDM9A1KP042788");
      phone.see("Limit: 40 %, from EPA420-F-99-024", "check digit does not fit");
      Audit.of(phone);
      test(unit, phone);
      phone.press("Next vehicle");
      phone.see("zeroed and ready");
      phone.holds("Shop's name", "Yard 3");
      phone.holds("Engine's model year", "");
      phone.type("Plate", "abc1234");
      phone.press("Use its details");
      phone.holds("Engine's model year", "2004");
      phone.holds("Plate", "ABC 1234");

      phone.press("History");
      phone.press("Search");
      phone.type("Plate or VIN", "XYZ\n");
      phone.see("None is found");
      phone.type("Plate or VIN", "kp0427\n");
      phone.see("ABC 1234", "PASS");
      Audit.of(phone);
      assertThat(unit.get("/api/tests.csv?verdict=pass").body())
          .contains("ABC 1234,1M8GDM9A1KP042788,PASS");
      assertThat(unit.get("/api/tests?verdict=good").statusCode()).isEqualTo(400);
      String id = unit.status().at("/last_result/test_id").asText();
      assertThat(pages(phone, unit.url() + "/api/tests/" + id + "/certificate.html"))
          .containsExactly(1L, 1L);
    }
  }

  static void enterTheShop(Browser phone) {
    phone.press("Test");
    phone.choose("Procedure", "snap");
    phone.choose("Jurisdiction", "epa");
    phone.press("The shop");
    phone.type("Shop's name", "Yard 3");
  }

  static void enterAVehicle(Browser phone, String plate) {
    phone.type("Plate", plate);
    phone.type("Engine's model year", "2004");
    phone.type("Rated power", "350");
  }

  /** How many pages it prints on A4, and on Letter. */
  static List<Long> pages(Browser phone, String url) {
    phone.driver.get(url);
    return Stream.of(
            Map.<String, Object>of("paperWidth", 8.27, "paperHeight", 11.69),
            Map.<String, Object>of("paperWidth", 8.5, "paperHeight", 11))
        .map(
            paper ->
                Base64.getDecoder()
                    .decode(
                        String.valueOf(
                            phone.driver.executeCdpCommand("Page.printToPDF", paper).get("data"))))
        .map(
            pdf ->
                Pattern.compile("/Type /Page\\b")
                    .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                    .results()
                    .count())
        .toList();
  }

  private static void test(StartedUnit unit, Browser phone) throws Exception {
    phone.press("Start the test");
    phone.see("Acceleration 1 of 6", "Full throttle");
    Audit.of(phone);
    unit.command("simulate", "{'drive': 'snap', 'speed': 50}");
    phone.see("Take the probe out of the pipe", "Counted");
    unit.hold("clear");
    Audit.of(phone);
    phone.measure();
    phone.see("PASS", "Open the certificate");
  }
}
