package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.json.Json;
import sootline.procedure.catalog.Procedures;

class SheetFormTest {
  static List<String> procedures() {
    return Procedures.names();
  }

  @ParameterizedTest
  @MethodSource("procedures")
  void theRequiredFieldsAloneMakeASheet(String procedure) {
    ObjectNode sheet = Json.object().put("procedure", procedure);
    for (JsonNode field : SheetForm.of(procedure, Procedures.template(procedure)).path("fields")) {
      if (field.path("required").asBoolean()) {
        sheet
            .withObjectProperty(field.path("table").asText())
            .set(field.at("/keys/0").asText(), field.get("example"));
      }
    }
    sheet.set("meter", Json.array().add(sheet.get("meter")));
    assertThat(Procedures.sheet(Json.table("the form", sheet)).procedure()).isEqualTo(procedure);
  }

  @Test
  void readsUnitsHintsAndListsButNoChecks() {
    String template =
        """
        # A title
        procedure = "p"
        [engine]
        power_hp = 350   # or _kw; sets the path
        # curve = [
        #   [600, 800],
        # ]
        [[meter]]
        # kind = "full"  # or "partial"
        # warm_up_min = 20
        [meter.before]
        # zero = 0.0
        # [[replicate]]
        # transient = 2
        """;
    assertThat(SheetForm.of("p", template).path("fields"))
        .map(field -> field.toString().replace("\"", ""))
        .containsExactly(
            "{table:engine,required:true,keys:[power_hp,power_kw],hint:sets the path,example:350}",
            "{table:engine,required:false,keys:[curve],hint:,example:[[600,800]]}",
            "{table:meter,required:false,keys:[kind],hint:or \\partial\\,example:full}");
  }
}
