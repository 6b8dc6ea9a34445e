package sootline.hal.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sootline.hal.Settings.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.Clock;
import sootline.hal.Outputs;
import sootline.hal.Outputs.Line;
import sootline.hal.board.Board;
import sootline.hal.board.LinuxBoard;
import sootline.hal.board.SimulatedBoard;
import sootline.input.BadInput;
import sootline.input.Table;

class PinOutputsTest {
  private final SimulatedBoard board = new SimulatedBoard(Clock.SYSTEM);

  @Test
  void eachOutputIsOffFromItsFirstInstantAndAfterClosing() {
    Outputs outputs =
        open(board, "purge_air", 13, "alarm_relay", 6, "active_low", List.of("alarm_relay"));
    for (Line line : Line.values()) {
      outputs.set(line, true);
    }
    outputs.close();
    outputs.set(Line.PURGE_AIR, true);
    assertThat(board.pin(13).levels()).containsExactly(false, true, false);
    assertThat(board.pin(6).levels()).containsExactly(true, false, true);
    assertThat(board.pin(6).taken()).isFalse();
    assertThat(List.of(Line.values()).stream().filter(outputs::has))
        .containsExactly(Line.ALARM_RELAY, Line.PURGE_AIR);
  }

  @Test
  void aFailingPinDoesNotKeepTheOthersFromTheirSafeState() {
    try (Outputs outputs = open(board, "status_lamp", 5, "zero_shutter", 19)) {
      outputs.set(Line.ZERO_SHUTTER, true);
      board.pin(5).fail(true);
      assertThat(outputs.set(Line.STATUS_LAMP, true).orElseThrow())
          .contains("status_lamp could not be switched on");
    }
    assertThat(board.pin(19).levels()).endsWith(true, false);
  }

  @Test
  void aPinThatIsHeldCannotBeSetUntilItIsFreeNorOneThatWasLetGo() throws IOException {
    Board.Output holder = board.output(19, false);
    Outputs outputs = open(board, "status_lamp", 5, "zero_shutter", 19);
    assertThat(outputs.set(Line.STATUS_LAMP, true)).isEmpty();
    assertThat(outputs.set(Line.ZERO_SHUTTER, false).orElseThrow()).contains("GPIO 19");
    outputs.requirePins(Set.of(Line.STATUS_LAMP));
    holder.close();
    assertThat(outputs.set(Line.ZERO_SHUTTER, true)).isEmpty();
    assertThat(board.pin(19).levels()).endsWith(true);
    outputs.requirePins(Set.of(Line.ZERO_SHUTTER));
    outputs.close();
    assertThat(outputs.set(Line.ZERO_SHUTTER, true).orElseThrow()).contains("let go");
  }

  @Test
  void aBoardWithoutPinsSaysSo(@TempDir Path devices) {
    assertThatThrownBy(
            () ->
                open(new LinuxBoard(devices), "status_lamp", 5)
                    .requirePins(Set.of(Line.STATUS_LAMP)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("status_lamp cannot be used: this board has no GPIO chip");
  }

  @Test
  void slipsAreRefused() {
    assertThatThrownBy(() -> open(board, "status_lamp", 5, "purge_air", 5))
        .hasMessageContaining("purge_air shares GPIO 5");
    assertThatThrownBy(() -> open(board, "status_lamp", 5, "active_low", List.of("lamp")))
        .hasMessageContaining("active_low names \"lamp\"");
  }

  private static Outputs open(Board board, Object... pairs) {
    return PinOutputs.of(Table.of("unit.toml", map(pairs)), board).get();
  }
}
