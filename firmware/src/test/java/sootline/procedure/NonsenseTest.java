package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.json.Json;
import sootline.procedure.rule.Verdict;
import sootline.smoke.Block;

/** An engine driven at random, logged by a recorder that stalls, repeats itself and drops cells. */
class NonsenseTest {
  private static final List<String> CHANNELS =
      List.of("opacity", "speed", "throttle", "torque", "notch", "regen_state");
  private static final double[][] LEVELS = {
    {-1, 0, 3, 100, 130},
    {0, 600, 800, 1400, 1700, 1900, 2000},
    {0, 40, 100, 100},
    {-50, 0, 1500},
    {-2, -1, 0, 1, 7, 8, 8.5},
    {0, 1, 2}
  };
  private static final double[] STEPS_S = {0, 1e-4, 0.1, 0.5, 0.5, 0.5, 1, 1, 7, 400};

  @ParameterizedTest
  @MethodSource("sootline.procedure.Rows#seeds")
  void everyProcedureAnswersInWellFormedJson(int seed) {
    Random random = new Random(seed);
    for (Case test : Case.values()) {
      Sheet sheet = test.sheet().parse();
      Analysis analysis = sheet.begin(CHANNELS);
      double[] row = new double[CHANNELS.size()];
      double timeS = 0;
      for (int stretch = 0; stretch < 400; stretch++) {
        for (int i = 0; i < row.length; i++) {
          double level = LEVELS[i][random.nextInt(LEVELS[i].length)];
          row[i] = random.nextBoolean() ? row[i] : random.nextInt(12) == 0 ? Double.NaN : level;
        }
        Block rows = new Block(CHANNELS, 0);
        double stepS = STEPS_S[random.nextInt(STEPS_S.length)];
        for (int count = random.nextInt(random.nextBoolean() ? 3 : 80); count > 0; count--) {
          timeS += stepS;
          rows.add(timeS, row);
        }
        analysis.accept(rows);
        assertThat(Json.write(analysis.progress(sheet).toJson())).doesNotContain("NaN", "Infinity");
      }
      Result result = analysis.finish(sheet);

      assertThat(Json.write(result.toJson())).doesNotContain("NaN", "Infinity");
      // Any 30 clean seconds in the zone are a test, so only the prescribed cycles cannot pass.
      if (test != Case.NTE) {
        assertThat(result.verdict()).isNotEqualTo(Verdict.PASS);
      }
    }
  }
}
