package sootline.hal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sootline.hal.Recording.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sootline.hal.Clock;
import sootline.hal.Recording;
import sootline.hal.Settings;
import sootline.hal.Source;
import sootline.hal.drivers.Drivers;
import sootline.hal.serial.PseudoTerminal;
import sootline.input.BadInput;

/** The serial-text driver through jSerialComm, on pseudo-terminals. */
class TextPortTest {
  private final Recording seen = new Recording();

  @Test
  void readsWholeLinesAndCountsTheRest() throws IOException {
    try (PseudoTerminal meter = PseudoTerminal.open();
        Source source = started(meter.path())) {
      send(meter, "2.5,1450\n12.5,1450\r\nNaN,1\n" + "9".repeat(5000) + "\n13,");
      send(meter, "1460\n");
      eventually(() -> seen.rows.size() == 2);
      assertThat(seen.rows).containsExactly(new double[] {12.5, 1450}, new double[] {13, 1460});
      assertThat(source.health().dropped()).isEqualTo(2);
    }
  }

  @Test
  void oldBytesInThePortAreNotReadings() throws IOException {
    try (PseudoTerminal meter = PseudoTerminal.open()) {
      send(meter, "1,1\n2,2\n3,3\n");
      try (Source source = started(meter.path())) {
        send(meter, "\n4,4\n");
        eventually(() -> seen.last(0) == 4);
        assertThat(seen.of(0)).containsExactly(4.0);
        assertThat(source.health().error()).isNull();
      }
    }
  }

  @Test
  void followsALinkThatIsMissingAtFirstAndLaterPointsElsewhere(@TempDir Path folder)
      throws IOException {
    Path link = folder.resolve("meter");
    try (Source source = started(link)) {
      assertThat(source.health().error()).contains("does not exist");
      for (int opacity : new int[] {10, 20}) {
        try (PseudoTerminal meter = PseudoTerminal.open()) {
          Files.createSymbolicLink(link, meter.path());
          eventually(
              () -> {
                send(meter, opacity + ",600\n");
                return seen.last(0) == opacity;
              });
          assertThat(source.health().error()).isNull();
          seen.faults.clear();
        }
        eventually(() -> !seen.faults.isEmpty());
        Files.delete(link);
      }
    }
  }

  @Test
  void refusesAPortThatAnotherSourceHolds() throws IOException {
    try (PseudoTerminal meter = PseudoTerminal.open();
        Source first = started(meter.path())) {
      assertThatThrownBy(() -> started(meter.path()))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining(meter.path() + " is in use");
      send(meter, "\n5,600\n");
      eventually(() -> seen.last(0) == 5);
      assertThat(first.health().error()).isNull();
    }
  }

  @Test
  void refusesAPortThatAnotherProcessReads() throws IOException {
    try (PseudoTerminal meter = PseudoTerminal.open()) {
      Process cat = new ProcessBuilder("cat").redirectInput(meter.path().toFile()).start();
      try {
        assertThatThrownBy(() -> started(meter.path()))
            .isInstanceOf(BadInput.class)
            .hasMessageContaining("in use by another process")
            .hasMessageContaining(Long.toString(cat.pid()));
      } finally {
        cat.destroy();
      }
    }
  }

  private Source started(Path port) {
    Source source =
        Drivers.source(
            Settings.of(
                "serial-text",
                "port",
                port.toString(),
                "fields",
                List.of("opacity", "speed"),
                "stale_after_s",
                30),
            Clock.SYSTEM);
    source.start(seen);
    return source;
  }

  private static void send(PseudoTerminal meter, String text) throws IOException {
    meter.write(text.getBytes(US_ASCII));
  }
}
