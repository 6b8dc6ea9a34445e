package sootline.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.input.Toml;
import sootline.provisioning.Configuration;
import sootline.rig.Ports;
import sootline.rig.SteppedTime;

class StackCheckTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          meter = 2                  | FAULT +stack.meter: no source gives opacity2
          operating_channel = 'load' | FAULT +stack.operating_channel: load cannot
          operating_above = 600      | FAULT .* is never over 600
          upscale_pct = 20           | FAULT +stack.upscale_pct: needs a zero and a span shutter
          exit_path_m = 0.45         | FAULT +stack.exit_path_m: the meter's own path
          meter = 1                  | ok +.*; operating time by the operating signal
          """)
  void theStackIsCheckedAgainstTheInstruments(String key, String finding) {
    String text =
        """
        device = { id = 'x', data_dir = 'data' }
        panel = { listen = '127.0.0.1:%d' }
        source = [{ driver = 'serial-text', port = '%s', fields = ['opacity', 'speed', 'operating'] }]
        stack = { time_zone = 'UTC', limit_pct = 20, %s }
        """
            .formatted(Ports.free(), folder.resolve("gone"), key);
    StringWriter report = new StringWriter();
    new Doctor(new PrintWriter(report), folder, new SteppedTime())
        .examine(
            Optional.of(Configuration.of(Toml.parse("unit.toml", text), folder)), Duration.ZERO);

    assertThat(report.toString()).containsPattern(finding);
  }
}
