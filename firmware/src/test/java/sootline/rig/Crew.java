package sootline.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import sootline.store.ResultSummary;

/** What a technician and an engine's operator do at a {@link Rig}. */
public record Crew(Rig rig) {
  public static final String ENGINE =
      "'procedure':'federal','engine':{'id':'=SUM(A1) <b>','rated_power_hp':350,'rated_speed_rpm':2100,"
          + "'peak_torque_speed_rpm':1400,'idle_speed_rpm':650,'preconditioning_power_hp':350}";

  private static final double CLEAN_SOOT_PER_M = 0.17;

  /** Enters filters of 10, 20 and 40 %, named by those numbers. */
  public Crew enterFilters(LocalDate certified) {
    List<String> filters =
        List.of(10, 20, 40).stream()
            .map(
                pct ->
                    "{'serial':'ND%d','certified':%d,'date':'%s'}".formatted(pct, pct, certified))
            .toList();
    rig.command("set-filters", "{'filters':" + filters + "}");
    return this;
  }

  public Crew warmUp() {
    rig.pass(901);
    return enterFilters(LocalDate.ofInstant(rig.time.now(), ZoneOffset.UTC).minusMonths(1));
  }

  /** Puts something in the beam, makes a check, and returns its record's data. */
  public JsonNode check(String name, String body, double inBeamPct) {
    rig.cell.holdInBeam(inBeamPct);
    rig.pass(1);
    rig.command(name, body);
    for (int second = 0; second < 60 && rig.status().hasNonNull("check"); second++) {
      rig.pass(1);
    }
    rig.cell.putOnStack();
    return rig.status().path("last_check");
  }

  public JsonNode zero() {
    return check("zero", "{}", 0);
  }

  public JsonNode span() {
    return check("span", "{}", 100);
  }

  public JsonNode filter(int pct, double inBeamPct) {
    return check("filter", "{'serial':'ND" + pct + "'}", inBeamPct);
  }

  public Crew makeChecks() {
    zero();
    span();
    List.of(10, 20, 40).forEach(pct -> filter(pct, pct));
    rig.pass(2);
    return this;
  }

  public Crew start() {
    rig.command("start", "{'sheet':{" + ENGINE + "}}");
    return this;
  }

  /** Starts a test of a clean engine, under the not-to-exceed rules or a variant of them. */
  public Crew startOnRoad(String procedure) {
    rig.setSoot(CLEAN_SOOT_PER_M);
    rig.command("start", roadSheet(procedure));
    return this;
  }

  public static String roadSheet(String procedure) {
    return "{'sheet':{'procedure':'%s','engine':{'lug_curve':[[600,800],[1400,1500],[2100,1187],[2300,0]]}}}"
        .formatted(procedure);
  }

  /** Drives in and out of the not-to-exceed zone, and stops the test. */
  public Crew road() {
    drive(0, 650, 6, 30).drive(70, 1500, 6, 90).drive(10, 900, 6, 40).drive(90, 1800, 6, 90);
    drive(0, 650, 6, 40);
    rig.command("stop", "{}");
    return this;
  }

  /** A locomotive test of a clean engine with percent-power settings, up to its drift check. */
  public Crew locomotive(String... settingsPct) {
    rig.setSoot(CLEAN_SOOT_PER_M * 0.8);
    rig.command(
        "start",
        "{'sheet':{'procedure':'locomotive','engine':{'tier':0,'power_settings_pct':%s}}}"
            .formatted(List.of(settingsPct)));
    rig.command("notch", "{'notch':'idle'}");
    drive(0, 650, 1, 190);
    for (String pct : settingsPct) {
      rig.command("notch", "{'notch':'" + pct + "'}");
      drive(Double.parseDouble(pct), 1800, 8, 190);
    }
    if (rig.status().at("/test/phase").asText().equals("running")) {
      rig.command("stop", "{}");
    }
    return drive(0, 650, 6, 10);
  }

  public Crew drive(double throttlePct, double rpm, double rampS, double forS) {
    rig.cell.drive(throttlePct, rpm, rampS);
    rig.pass(forS);
    return this;
  }

  /** All of a cycle but its idle. */
  public Crew accelerateAndLug() {
    drive(30, 850, 1.2, 1.5).drive(100, 1805, 5.1, 5.2).drive(0, 1400, 2, 2.2);
    return drive(100, 2100, 11.8, 62).drive(100, 1385, 38, 38.5).drive(0, 650, 6, 1);
  }

  public Crew cycles(int count) {
    for (int cycle = 0; cycle < count; cycle++) {
      drive(0, 650, 5, 312).accelerateAndLug();
    }
    return this;
  }

  /** The newest result. */
  public JsonNode result() {
    List<JsonNode> results = rig.data("result");
    assertThat(results).as("results; the status is %s", rig.status()).isNotEmpty();
    return results.get(results.size() - 1);
  }

  /** The newest result's verdict, followed by its reasons. */
  public String verdict() {
    JsonNode result = result();
    return String.join(
            " ", result.path("verdict").asText(), String.join("; ", ResultSummary.reasons(result)))
        .strip();
  }

  /** A federal test from a cold meter to its result. */
  public JsonNode wholeTest() {
    return warmUp().makeChecks().start().cycles(3).makeChecks().result();
  }
}
