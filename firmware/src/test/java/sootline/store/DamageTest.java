package sootline.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.rig.Crew;
import sootline.rig.Footprint;
import sootline.rig.Rig;

class DamageTest {
  private static final int PAGE = 4096;

  @TempDir Path data;

  static IntStream seeds() {
    return IntStream.range(0, Footprint.LONG ? 100 : 6);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aCorruptFileIsSetAsideAndMeasuringGoesOnInANewStream(int seed) throws IOException {
    try (Rig rig = new Rig(data, "")) {
      new Crew(rig).zero();
      rig.pass(200);
      String stream = rig.store().state().stream();
      List<String> before = rig.lines();

      rig.restart(() -> damage(seed));
      rig.pass(10);

      assertThat(Files.size(data.resolve("corrupt-1.db"))).isGreaterThan(PAGE);
      assertThat(rig.alarms()).containsExactly("new-stream");
      assertThat(rig.status().at("/channels/opacity/quality").asText()).isEqualTo("ok");
      assertThat(rig.records().stream().filter(r -> !r.path("stream").asText().equals(stream)))
          .extracting(r -> r.path("seq") + " " + r.path("type").asText())
          .containsExactly("1 alarm", "2 telemetry");
      if (seed > 2) {
        assertThat(rig.lines())
            .as("the undelivered records that were salvaged")
            .containsAnyElementsOf(before);
      }
    }
  }

  /** Seed 0 garbles the header, 1 cuts the file, and the others garble one page of records. */
  private void damage(int seed) {
    try {
      Path file = data.resolve("sootline.db");
      byte[] bytes = Files.readAllBytes(file);
      Random random = new Random(seed);
      int pages = bytes.length / PAGE;
      byte[] noise = new byte[PAGE];
      random.nextBytes(noise);
      int page = seed == 0 ? 0 : seed == 2 ? 1 : pages - 1 - random.nextInt(4);
      System.arraycopy(noise, 0, bytes, page * PAGE, PAGE);
      Files.write(file, seed == 1 ? java.util.Arrays.copyOf(bytes, 3 * PAGE + 17) : bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
