package sootline.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.json.Json;
import sootline.procedure.Sheet;
import sootline.procedure.catalog.Procedures;
import sootline.procedure.key.Key;

class SheetFormTest {
  static List<String> procedures() {
    return Procedures.names();
  }

  @ParameterizedTest
  @MethodSource("procedures")
  void theRequiredFieldsAloneMakeASheet(String procedure) {
    ObjectNode sheet = Json.object().put("procedure", procedure);
    for (JsonNode field : form(procedure).path("fields")) {
      if (field.path("required").asBoolean()) {
        String table = field.path("table").asText();
        (table.isEmpty() ? sheet : sheet.withObjectProperty(table))
            .set(field.at("/keys/0").asText(), field.get("example"));
      }
    }
    sheet.set("meter", Json.array().add(sheet.get("meter")));
    assertThat(Procedures.sheet(Json.table("the form", sheet)).procedure().name())
        .isEqualTo(procedure);
  }

  @Test
  void aFieldHasItsLabelAndEachOfItsUnits() {
    assertThat(form("nte").path("fields"))
        .map(
            field ->
                field.path("label").asText()
                    + field.path("keys")
                    + field.path("units")
                    + field.path("choices"))
        .map(text -> text.replace("\"", ""))
        .contains(
            "Optical path length[path_length_m,path_length_mm,path_length_in][m,mm,in][]",
            "Lug curve[lug_curve,lug_curve_lbft][N·m,lb·ft][]",
            "Kind[kind][][full-flow,partial-flow,filter]");
  }

  @Test
  void theUnitsOwnKeysHaveNoFieldAndAConfirmationIsNeverSaved() {
    JsonNode form = form("federal");
    assertThat(form.path("fields"))
        .map(field -> field.at("/keys/0").asText())
        .doesNotContain("zero", "date", "warm_up_min", "simulated");
    assertThat(form.path("filled_by_unit"))
        .map(JsonNode::asText)
        .contains("meter.before", "test.date");
    assertThat(form.path("of_the_day"))
        .map(JsonNode::asText)
        .contains("meter.steady_reading_confirmed", "conditions.barometer_kpa")
        .doesNotContain("engine.rated_power_hp", "meter.path_length_m");
  }

  @ParameterizedTest
  @MethodSource("procedures")
  void eachConfirmationAndLimitIsListed(String procedure) {
    JsonNode form = form(procedure);
    List<String> confirmations =
        Sheet.keysOf(Procedures.named(procedure).orElseThrow()).stream()
            .filter(key -> key.hint().startsWith("only if you have made sure"))
            .map(Key::path)
            .toList();
    assertThat(form.path("confirmations"))
        .map(JsonNode::asText)
        .isNotEmpty()
        .containsExactlyElementsOf(confirmations);
    assertThat(form.path("limits")).isNotEmpty();
  }

  private static JsonNode form(String procedure) {
    return SheetForm.of(Procedures.named(procedure).orElseThrow());
  }
}
