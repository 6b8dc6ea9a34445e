package sootline.hal.gpio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.hal.Bench;

class OperatingSwitchTest {
  @ParameterizedTest
  @CsvSource({"running, 0, 1", "stopped, 1, 0"})
  void followsItsContact(String closedWhen, double open, double closed) throws IOException {
    Bench bench = new Bench("operating-switch", "pin", 23, "closed_when", closedWhen);
    bench.run(0.5);
    assertThat(bench.seen.last(0)).isEqualTo(open);

    bench.board.pin(23).wire(false);
    bench.run(0.5);
    assertThat(bench.seen.last(0)).isEqualTo(closed);
  }
}
