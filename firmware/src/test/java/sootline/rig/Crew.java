package sootline.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** What a technician and an engine's operator do at a {@link Rig}. */
public record Crew(Rig rig) {
  public static final String ENGINE =
      "'procedure':'federal','engine':{'id':'=SUM(A1) <b>','rated_power_hp':350,'rated_speed_rpm':2100,"
          + "'peak_torque_speed_rpm':1400,'idle_speed_rpm':650,'preconditioning_power_hp':350}";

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

  /** A federal test from a cold meter to its result. */
  public JsonNode wholeTest() {
    return warmUp().makeChecks().start().cycles(3).makeChecks().result();
  }
}
