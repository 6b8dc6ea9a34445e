package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One trace, saved in random mixes of forms, always gives the clean result. */
class MixedFormsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("sootline.root"), "examples");

  @TempDir private static Path folder;
  private static String clean;
  private static byte[] sheet;
  private static JsonNode expected;

  static LongStream seeds() {
    return new Random(5).longs(Boolean.getBoolean("sootline.long") ? 1500 : 60);
  }

  @BeforeAll
  static void judgeTheCleanTrace() throws IOException {
    // Torque is logged at half the rate of the rest.
    clean =
        Files.readString(EXAMPLES.resolve("trace.csv"))
            .replaceAll("(?m)^(\\d+\\.5,.*,)\\d+$", "$1");
    sheet = Files.readAllBytes(EXAMPLES.resolve("sheet.toml"));
    expected = judge(Desk.utf8(clean));
    assertThat(expected.get("verdict").asText()).isEqualTo("PASS");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void givesTheCleanResult(long seed) {
    JsonNode result = judge(new Disguise(seed).of(clean));
    assertThat(result.get("verdict")).isEqualTo(expected.get("verdict"));
    assertThat(result.at("/trace/rows")).isEqualTo(expected.at("/trace/rows"));
    assertThat(result.get("cycles")).isEqualTo(expected.get("cycles"));
    expected
        .get("values")
        .forEachEntry(
            (name, value) ->
                assertThat(result.at("/values/" + name + "/value").asDouble())
                    .isCloseTo(value.get("value").asDouble(), within(1e-8)));
  }

  private static JsonNode judge(byte[] file) {
    return FileAnalysis.of(new Desk(folder).save(file), "trace", sheet, "sheet").result();
  }
}
