package sootline.hal.j1939;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import sootline.hal.Bench;
import sootline.hal.twin.Fault;

/** Whether the adapter takes part in the engine's bus. */
class SlcanAdapterTest {
  private static final String CURE = "add listen_only = false";

  @Test
  void byDefaultItIsOpenedToListenAndToldNothingMore() throws IOException {
    Bench bench = Bench.linked("j1939");
    EngineTwin adapter = read(bench);
    bench.run(10);
    assertThat(commands(bench)).containsExactly("C\r", "S5\r", "L\r");
    assertThat(adapter.acknowledges()).isFalse();
    assertThat(bench.seen.rows).isNotEmpty();
  }

  @Test
  void itAcknowledgesWhenTheUserSaysSo() throws IOException {
    Bench bench = Bench.linked("j1939", "listen_only", false, "bitrate", 500_000);
    assertThat(read(bench).acknowledges()).isTrue();
    assertThat(commands(bench)).containsExactly("C\r", "S6\r", "O\r");
  }

  @Test
  void aCanableIsTakenOffTheBusAndTheFaultNamesTheKey() {
    Bench bench = Bench.linked("j1939", "adapter", "canable");
    bench.scene.suffer(Fault.NO_LISTEN_ONLY);
    EngineTwin adapter = new EngineTwin(bench.scene);
    Bench.heard(adapter, "S5\rO\r".getBytes(US_ASCII));
    assertThat(adapter.acknowledges()).isTrue();

    assertThatThrownBy(bench.wiredTo(adapter)::step)
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("cannot listen only", CURE);
    assertThat(commands(bench)).containsExactly("C\r");
    assertThat(adapter.acknowledges()).isFalse();
  }

  @Test
  void aCanableThatIsUnpluggedNamesTheKeyToo() {
    Bench bench = Bench.linked("j1939", "adapter", "canable");
    assertThatThrownBy(() -> bench.device.open(bench.feed)).hasMessageContaining(CURE);
  }

  @Test
  void aCanableIsReadWithTheUsersWord() throws IOException {
    Bench bench = Bench.linked("j1939", "adapter", "canable", "listen_only", false);
    bench.scene.set("speed", 1500).suffer(Fault.NO_LISTEN_ONLY);
    read(bench);
    assertThat(commands(bench)).containsExactly("C\r", "S5\r", "M1\r", "O\r");
    assertThat(bench.seen.last(0)).isEqualTo(1500);
  }

  @Test
  void aCanableThatIsNotDeclaredStaysOffTheBusAndIsSuspected() throws IOException {
    Bench bench = Bench.linked("j1939");
    bench.scene.suffer(Fault.NO_LISTEN_ONLY);
    assertThat(read(bench).acknowledges()).isFalse();
    assertThat(bench.seen.rows).isEmpty();
    assertThat(bench.device.silenceCure()).contains("adapter = \"canable\"");
  }

  private static EngineTwin read(Bench bench) throws IOException {
    EngineTwin adapter = new EngineTwin(bench.scene);
    bench.wiredTo(adapter).step();
    bench.receive(adapter.tick());
    return adapter;
  }

  private static List<String> commands(Bench bench) {
    return bench.written.stream().map(bytes -> new String(bytes, US_ASCII)).toList();
  }
}
