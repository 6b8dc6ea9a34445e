package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.json.Json;
import sootline.procedure.Result;

/** The sheet's form, on a unit whose database release 1.0.0 wrote. */
class SheetIT {
  private static final String PATH = "Optical path length";
  private static final String STEADY = "Unchanging or very low reading confirmed";

  /** Adds a procedure that the page has never heard of to the unit's answer. */
  private static final String NEW_PROCEDURE =
      """
      const real = fetch;
      window.fetch = async (address, options) => {
        const answer = await real(address, options);
        if (address !== "/api/procedures") return answer;
        const all = await answer.json();
        const field = { heading: "Afloat", required: true, hint: "", units: [""], choices: [] };
        const fields = [
          all[0].fields.find((each) => each.label === "Serial number"),
          { ...field, table: "", label: "Stack height", keys: ["height_m", "height_ft"],
            units: ["m", "ft"], example: 3 },
          { ...field, table: "marine.rig", label: "Pedal", keys: ["pedal"],
            choices: ["foot", "servo"], example: "foot" },
          { ...field, table: "marine", label: "Wind", keys: ["wind"], units: ["kn"], example: 3 },
        ];
        return Response.json([...all, { ...all[0], name: "marine", fields, of_the_day: ["marine.wind"] }]);
      };
      """;

  @TempDir Path folder;
  private StartedUnit unit;
  private Browser phone;

  @Test
  void theFormFollowsWhatTheProceduresDeclare() throws Exception {
    try (InputStream old =
        new GZIPInputStream(
            getClass().getResourceAsStream("/sootline/store/format-1-procedures.db.gz"))) {
      Files.copy(old, Files.createDirectory(folder.resolve("data")).resolve("sootline.db"));
    }
    try (StartedUnit started = StartedUnit.demo(folder);
        Browser browser = new Browser()) {
      unit = started;
      phone = browser;
      phone.logIn(unit, "");
      readAnOldResult();
      readAResultThatWasNotJudged();
      correctTheUnitOfAnOldPath();
      importTheSheetOfAnEarlierTest();
      loseAConfirmationToAnotherPhonesTest();
      fillInANewProcedure();
    }
  }

  private void readAnOldResult() {
    phone.driver.get(unit.url() + "/#/result/20261221-122106-a6f1");
    phone.see("PASS", "Peak (C)");
    assertThat(phone.text()).doesNotContain("undefined", "sheet's limit", "could not judge");
  }

  private void readAResultThatWasNotJudged() {
    phone.driver.executeScript(
        """
        const real = fetch;
        window.fetch = async (address, options) =>
          address.includes("/broken/") ? new Response(arguments[0]) : real(address, options);
        location.hash = "#/result/broken";
        """,
        Json.write(Result.unjudged("federal", 1, "E-1", false, "a fault of ours")));
    phone.see("INVALID", "could not judge this test", "a fault of ours");
    phone.miss("so far");
  }

  private void correctTheUnitOfAnOldPath() throws Exception {
    phone.press("Test");
    phone.choose("Saved engine", "Five-metre path");
    phone.holds(PATH, "5");
    phone.press("Start the test");
    phone.see("a path of 5 m, which no exhaust has", "“Optical path length, in”");

    phone.chooseUnit(PATH, "in");
    phone.holds(PATH, "");
    phone.press("Save the engine");
    phone.see("It was 5 m.", "or go back to m");
    Audit.of(phone);
    phone.chooseUnit(PATH, "m");
    phone.holds(PATH, "5");
    phone.chooseUnit(PATH, "in");
    phone.type(PATH, "5");
    phone.press("More about the meter");
    phone.choose(STEADY, "Yes");
    phone.press("Save the engine");
    phone.see("Five-metre path is saved");
    assertThat(saved("Five-metre path").path("meter")).hasToString("[{\"path_length_in\":5}]");
  }

  private void importTheSheetOfAnEarlierTest() throws Exception {
    String sheet =
        """
        procedure = "federal"
        engine = { id = "E-9", hours = 120 }
        [[meter]]
        path_length_mm = 127
        steady_reading_confirmed = true
        """;
    Path file = Files.writeString(folder.resolve("Earlier.toml"), sheet);
    phone.soon(() -> phone.field("Or import a sheet").sendKeys(file.toString()));
    phone.see("Its confirmations are left out");
    phone.holds(STEADY, "");
    phone.holds("Hours of operation before warm-up, h", "120");
    assertThat(saved("Earlier").toString()).contains("127").doesNotContain("confirmed", "hours");
  }

  private void loseAConfirmationToAnotherPhonesTest() throws Exception {
    phone.press("More about the meter");
    phone.choose(STEADY, "Yes");
    phone.press("Status");
    unit.makeReadyFor("nonroad-1065");
    unit.command("start", "{'sheet': " + saved("Simulated engine, nonroad-1065") + "}");
    unit.command("abort", "{}");
    phone.see("SIM-nonroad-1065");
    phone.press("Test");
    phone.holds(PATH, "127");
    phone.holds(STEADY, "");
  }

  private void fillInANewProcedure() throws Exception {
    phone.press("Status");
    phone.driver.executeScript(NEW_PROCEDURE);
    phone.press("Test");
    phone.choose("Procedure", "marine");
    phone.type("Stack height", "12");
    phone.chooseUnit("Stack height", "ft");
    phone.choose("Pedal", "servo");
    phone.type("Wind, kn", "4");
    phone.press("Save the engine");
    phone.see("Earlier is saved");
    String expected =
        """
        {"procedure": "marine", "engine": {"id": "E-9"}, "height_ft": 12,
         "marine": {"rig": {"pedal": "servo"}}}
        """;
    assertThat(saved("Earlier")).isEqualTo(Json.parse("expected", expected));
  }

  private JsonNode saved(String name) throws Exception {
    return Json.parse("engines", unit.get("/api/engines").body()).path(name);
  }
}
