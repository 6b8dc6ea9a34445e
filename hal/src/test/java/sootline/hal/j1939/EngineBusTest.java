package sootline.hal.j1939;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Bench;
import sootline.hal.twin.Fault;

class EngineBusTest {
  private static final String SPEED_1849 = "T0CF0040084FFFD1C83927F4FF";

  @ParameterizedTest
  @ValueSource(
      strings = {
        SPEED_1849 + "\r",
        "\7\r\r" + SPEED_1849 + "EA5F\r",
        "T0cf0040084fffd1c83927f4ff\r\n",
        "t0092AABB\rT0CF004" + SPEED_1849 + "\r",
        "T0CF00403" + "8FFFFFF0000FFFFFF\r" + SPEED_1849 + "\r"
      })
  void findsTheEnginesFrame(String text) throws IOException {
    assertThat(received(text).seen.of(0)).containsExactly(1849.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T0CF0040084FFFD1C83927F4F",
        "T0CF0040084FFFD1C83927F4FFF",
        "T0CF0040094FFFD1C83927F4FFFF",
        "T0CF0040084FFFD1G83927F4FF",
        "TECF0040084FFFD1C83927F4FF",
        "T"
      })
  void aMisshapenFrameIsDropped(String line) throws IOException {
    Bench bench = received(line + "\r");
    assertThat(bench.seen.rows).isEmpty();
    assertThat(bench.feed.health().dropped()).isEqualTo(1);
  }

  @Test
  void givesEveryChannelOfTheTwin() throws IOException {
    Bench bench = Bench.linked("j1939");
    bench.scene.set("speed", 1500.5).set("throttle", 100).set("torque", 1200);
    runTwin(bench);
    assertThat(IntStream.range(0, 10).mapToObj(bench.seen::last))
        .containsExactly(1500.5, 100.0, 1200.0, 100.0, 150.0, 45.0, 88.0, 100.0, 22.0, 320.0);
    assertThat(bench.seen.of(0)).hasSize(60).containsOnly(1500.5);
    assertThat(bench.feed.health().flags()).isEmpty();
  }

  @Test
  void anErrorIsAFaultAndAnAbsentSignalIsNothing() throws IOException {
    Bench bench = Bench.linked("j1939", "channels", List.of("throttle", "speed"));
    bench.scene.set("throttle", Double.NaN).suffer(Fault.SENSOR_FAULT);
    runTwin(bench);
    assertThat(bench.seen.rows).isEmpty();
    assertThat(bench.seen.faults).isNotEmpty().allMatch(fault -> fault.startsWith("1: the engine"));
  }

  @Test
  void saysWhatTorqueLacksAndTakesItFromTheSettings() throws IOException {
    String frame = SPEED_1849 + "\r";
    assertThat(received(frame).feed.health().flags()).containsExactly("no-reference-torque");
    assertThat(received(frame, "reference_torque_nm", 1000).feed.health().flags())
        .containsExactly("no-friction-torque");
    assertThat(received(frame, "reference_torque_nm", 1000, "friction_pct", 4).seen.of(2))
        .containsExactly(800.0);
  }

  private static void runTwin(Bench bench) throws IOException {
    EngineTwin twin = new EngineTwin(bench.scene);
    bench.wiredTo(twin).step();
    for (int tick = 0; tick < 60; tick++) {
      bench.receive(twin.tick());
    }
  }

  private static Bench received(String text, Object... settings) throws IOException {
    Bench bench = Bench.linked("j1939", settings);
    bench.receive(List.of(text.getBytes(ISO_8859_1)));
    return bench;
  }
}
