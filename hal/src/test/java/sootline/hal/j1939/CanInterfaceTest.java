package sootline.hal.j1939;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import sootline.hal.Bench;
import sootline.hal.can.CanFrame;
import sootline.hal.can.CanStatus;
import sootline.hal.can.CanStatus.Mode;
import sootline.hal.can.SimulatedCan;

class CanInterfaceTest {
  private static final CanStatus LISTENING = new CanStatus(true, Mode.LISTEN_ONLY, 250_000, false);
  private static final int EEC1 = CanFrame.EXTENDED | 0x0CF00400;
  private static final byte[] SPEED_1849 = HexFormat.of().parseHex("4FFFD1C83927F4FF");

  private Bench bench;
  private SimulatedCan can;

  @Test
  void givesEveryChannelOfTheTwinEngine() throws IOException {
    given(LISTENING).step();
    bench.scene.set("speed", 1500.5).set("throttle", 100).set("torque", 1200);
    EngineTwin engine = new EngineTwin(bench.scene);
    Bench.heard(engine, "S5\rL\r".getBytes(US_ASCII));
    for (int tick = 0; tick < 60; tick++) {
      for (byte[] frame : engine.tick()) {
        String line = new String(frame, US_ASCII);
        int id = HexFormat.fromHexDigits(line, 1, 9);
        can.arrive(CanFrame.EXTENDED | id, HexFormat.of().parseHex(line, 10, 26));
      }
      bench.step();
    }
    assertThat(IntStream.range(0, 10).mapToObj(bench.seen::last))
        .containsExactly(1500.5, 100.0, 1200.0, 100.0, 150.0, 45.0, 88.0, 100.0, 22.0, 320.0);
    assertThat(bench.seen.of(0)).hasSize(60);
  }

  @Test
  void aBacklogLongerThanOneReadIsKeptWholeAndInOrder() throws IOException {
    given(LISTENING).step();
    IntStream.range(0, 700).forEach(frame -> can.arrive(EEC1, SPEED_1849));
    bench.run(1);
    assertThat(bench.seen.of(0)).hasSize(700).containsOnly(1849.0);
    assertThat(bench.seen.times).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {0x400, EEC1 | 0x4000_0000, EEC1 | 0x2000_0000, 0x2CF0_0400})
  void standardRemoteAndErrorFramesAreNoReadings(int word) throws IOException {
    given(LISTENING).step();
    can.arrive(word, SPEED_1849);
    bench.step();
    assertThat(bench.seen.rows).isEmpty();
  }

  @Test
  void aShortFrameTakesNoBytesFromTheOneBefore() throws IOException {
    given(LISTENING).step();
    can.arrive(EEC1, SPEED_1849);
    can.arrive(EEC1, new byte[3]);
    bench.step();
    assertThat(bench.seen.of(0)).containsExactly(1849.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "false | UNKNOWN | 0 | false | is down; run 'sudo ip link set can0 up type can bitrate 250000 listen-only on'",
        "false | VIRTUAL | 0 | false | is down; run 'sudo ip link set can0 up'",
        "true | ACTIVE | 250000 | false | can0 down; sudo ip link set can0 up type can bitrate 250000 listen-only on', or add listen_only = false",
        "true | UNKNOWN | 0 | false | stop slcand, or add listen_only = false",
        "true | LISTEN_ONLY | 500000 | false | is at 500000 bit/s, but bitrate is 250000",
        "true | LISTEN_ONLY | 250000 | true | has left the bus after errors"
      })
  void anInterfaceThatIsSetWronglyIsLeftClosedWithTheCure(
      boolean up, Mode mode, int bitrate, boolean busOff, String cure) {
    given(new CanStatus(up, mode, bitrate, busOff), "bitrate", 250_000);
    assertThatThrownBy(bench::step).isInstanceOf(IOException.class).hasMessageContaining(cure);
    assertThat(can.isOpen()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(Mode.class)
  void anyModeIsReadWithTheUsersWord(Mode mode) throws IOException {
    given(new CanStatus(true, mode, 0, false), "listen_only", false);
    assertReads();
  }

  @Test
  void aRateThatIsNearOrNotStatedIsAccepted() throws IOException {
    CanStatus near = new CanStatus(true, Mode.LISTEN_ONLY, 499_999, false);
    given(near, "bitrate", 500_000);
    assertReads();
    given(near);
    assertReads();
  }

  @Test
  void anInterfaceThatIsMadeActiveLaterIsNoLongerRead() throws IOException {
    given(LISTENING);
    assertReads();
    can.set(new CanStatus(true, Mode.ACTIVE, 250_000, false));
    assertThatThrownBy(bench::step).hasMessageContaining("can0 was taken down");
    bench.close();
    assertThatThrownBy(bench::step).hasMessageContaining("can0 is not listen-only");
  }

  @Test
  void anUnplugIsAFaultUntilTheAdapterIsBack() throws IOException {
    given(LISTENING).step();
    can.unplug();
    assertThatThrownBy(bench::step).hasMessageContaining("no CAN interface can0; plug");
    bench.close();
    can.set(LISTENING);
    assertReads();
  }

  private Bench given(CanStatus status) {
    return given(status, "name", "engine");
  }

  private Bench given(CanStatus status, String key, Object value) {
    bench = new Bench("j1939", "interface", "can0", key, value);
    can = bench.board.canInterface("can0");
    can.set(status);
    return bench;
  }

  private void assertReads() throws IOException {
    bench.step();
    can.arrive(EEC1, SPEED_1849);
    bench.step();
    assertThat(bench.seen.of(0)).containsExactly(1849.0);
  }
}
