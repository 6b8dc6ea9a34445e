package sootline.hal.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sootline.hal.Clock;
import sootline.hal.Recording;
import sootline.hal.Settings;
import sootline.hal.Source;
import sootline.hal.serial.PseudoTerminal;
import sootline.input.Table;

/** A unit pays, in memory and start-up time, only for the libraries of its own instruments. */
class ClassLoadingTest {
  @Test
  void aTextMeterLoadsNeitherPi4jNorJ2modNorJna() throws IOException, InterruptedException {
    try (PseudoTerminal meter = PseudoTerminal.open()) {
      Process unit =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-Xlog:class+load",
                  "-cp",
                  System.getProperty("java.class.path"),
                  TextUnit.class.getName(),
                  meter.path().toString())
              .redirectErrorStream(true)
              .start();
      String loaded = new String(unit.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertThat(unit.waitFor()).isZero();
      assertThat(loaded.lines().filter(line -> line.contains(" com.")))
          .anyMatch(line -> line.contains(" com.fazecast.jSerialComm.SerialPort "))
          .noneMatch(line -> line.matches(".* com\\.(pi4j|ghgande|sun\\.jna)\\..*"));
    }
  }

  static final class TextUnit {
    private TextUnit() {}

    public static void main(String[] port) {
      Drivers.outputs(Table.of("unit.toml", Map.of())).get().close();
      Table settings = Settings.of("serial-text", "port", port[0], "fields", List.of("opacity"));
      try (Source source = Drivers.source(settings, Clock.SYSTEM)) {
        source.start(new Recording());
      }
    }
  }
}
