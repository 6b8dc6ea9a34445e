package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sootline.input.Table;
import sootline.procedure.catalog.Procedures;
import sootline.provisioning.Sha256;
import sootline.smoke.Decimals;

/**
 * A revision stands for one behaviour. When a result changes, raise the procedure's revision and
 * run this test with {@code -Dsootline.golden=true}, which writes only the files that are missing.
 */
class GoldenTest {
  private static final Path FOLDER = Path.of("src/test/resources/golden");

  /** Ways to spoil a test, so that many rules have a say in the file. */
  private static final Map<String, BiConsumer<TestSheet, Rows>> VARIANTS =
      new TreeMap<>(
          Map.of(
              "plain", (sheet, rows) -> {},
              "smoky", (sheet, rows) -> rows.map("opacity", (timeS, pct) -> 1.6 * pct + 1),
              "short path", (sheet, rows) -> sheet.set("meter/0/path_length_m", 0.11),
              "inches", (sheet, rows) -> sheet.set("meter/0/path_length_m", 1.2),
              "drifted",
                  (sheet, rows) ->
                      sheet.set("meter/0/after/zero", 2.3).set("meter/0/after/span", 97.5),
              "frozen", (sheet, rows) -> rows.set("opacity", 313, 420, 1),
              "gap", (sheet, rows) -> rows.set("opacity", 321, 323, Double.NaN),
              "cut short", (sheet, rows) -> rows.cut(0.7 * rows.nowS(), 1e6),
              "hurried", (sheet, rows) -> rows.mapTime(timeS -> 0.88 * timeS),
              "rough", (sheet, rows) -> roughen(rows)));

  @ParameterizedTest
  @EnumSource(Case.class)
  void resultsChangeOnlyWithTheRevision(Case test) throws IOException {
    Procedure procedure = test.sheet().parse().procedure();
    Path file = FOLDER.resolve(procedure.name() + "-" + procedure.revision() + ".txt");
    List<String> lines = new ArrayList<>();
    VARIANTS.forEach(
        (name, spoil) -> {
          TestSheet sheet = test.sheet();
          Rows rows = test.noisyRows(1);
          spoil.accept(sheet, rows);
          lines.add(name + ": " + line(sheet.judge(rows)));
        });
    if (Boolean.getBoolean("sootline.golden") && !Files.exists(file)) {
      Files.createDirectories(FOLDER);
      Files.write(file, lines);
    }

    assertThat(Files.readAllLines(file))
        .as("raise the revision of %s", procedure.name())
        .isEqualTo(lines);
  }

  @Test
  void everyProcedureHasACase() {
    assertThat(Stream.of(Case.values()).map(Table::word))
        .containsExactlyElementsOf(Procedures.names());
  }

  private static void roughen(Rows rows) {
    Random random = new Random(7);
    if (rows.channels().contains("speed")) {
      rows.map(
          "speed",
          (timeS, rpm) -> rpm + 15 * random.nextGaussian() + (random.nextInt(900) == 0 ? 800 : 0));
    }
    rows.mapTime(timeS -> timeS + 0.02 * random.nextDouble());
  }

  /** The digest covers every figure that {@code verify} compares. */
  private static String line(Judged judged) {
    StringBuilder figures = new StringBuilder();
    Stream.of("/values", "/cycles", "/events", "/accelerations")
        .forEach(part -> addFigures(judged.at(part), figures));
    return String.join(
        " ",
        judged.outcome(),
        judged
            .at("/values")
            .valueStream()
            .map(value -> Decimals.text(value.path("value").asDouble(), 4))
            .toList()
            .toString(),
        Sha256.of(figures.toString()).substring(0, 16));
  }

  private static void addFigures(JsonNode node, StringBuilder figures) {
    if (node.isNumber() || node.isBoolean()) {
      figures.append(Decimals.text(node.asDouble(), 5)).append(' ');
    }
    node.forEach(child -> addFigures(child, figures));
  }
}
