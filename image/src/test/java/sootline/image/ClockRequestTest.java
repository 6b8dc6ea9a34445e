package sootline.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClockRequestTest {
  private static final String STAMP = "var/lib/systemd/timesync/clock";
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  private Board board;

  @BeforeEach
  void begin(@TempDir Path root) throws IOException {
    board = new Board(root);
    board.says("timedatectl", "--value", "no");
    board.write(STAMP, "");
    Files.setLastModifiedTime(board.file(STAMP), LONG_AGO);
  }

  private String ask(String text) throws Exception {
    board.write(Board.REQUESTS + "clock", text + "\n");
    return board.run("set-clock");
  }

  @Test
  void theTimeSinceTheRequestIsAddedAndSavedForTheNextBoot() throws Exception {
    ask("1800000000005 97000");
    assertThat(board.calls()).endsWith("date --utc --set @1800000003.085");
    assertThat(Files.getLastModifiedTime(board.file(STAMP))).isGreaterThan(LONG_AGO);

    board.run("set-clock");
    assertThat(board.calls()).isEmpty();
  }

  @Test
  void aTimeServerOutranksThePhone() throws Exception {
    board.says("timedatectl", "--value", "yes");
    assertThat(ask("1800000000000 97000")).contains("left alone");
    assertThat(board.calls()).noneMatch(call -> call.startsWith("date"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1800000000000",
        "1800000000000 1 1",
        "1800000000000 -1",
        "1800000000000 010",
        "1800000000000 root",
        "1800000000000 101000",
        "1800000000000 1\n1800000000000 1",
        "1500000000000 1",
        "4200000000000 1",
        "18446745873709551616 1"
      })
  void aBadRequestSetsNothing(String text) throws Exception {
    assertThat(ask(text)).startsWith("the system refused the clock request");
    assertThat(board.calls()).noneMatch(call -> call.startsWith("date"));
  }
}
