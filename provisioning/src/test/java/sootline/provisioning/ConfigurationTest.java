package sootline.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.input.BadInput;

class ConfigurationTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("sootline.root"), "examples", "sootline.toml");

  @TempDir Path folder;

  @Test
  void theExampleLoadsAsNotepadSavesIt() throws IOException {
    String text = "\uFEFF" + Files.readString(EXAMPLE).replace("\n", "\r\n");
    Configuration unit =
        Configuration.load(
            Files.writeString(folder.resolve("s.toml"), text, StandardCharsets.UTF_16LE));

    assertThat(unit.deviceId()).isEqualTo("cell-3");
    assertThat(unit.dataDir()).isEqualTo(folder.resolve("data"));
    assertThat(unit.mqtt()).isEmpty();
    assertThat(unit.sources().get(0).info().channels())
        .containsExactly("opacity", "speed", "throttle", "torque");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "data"              | ""                             | device.data_dir is empty
          "cell-3"            | "cell/#"                       | device.id goes into MQTT topics
          baud                | bad                            | the nearest known one is baud
          limit_pct           | limit                          | the nearest known one is limit_pct
          127.0.0.1:8080"     | 8080"                          | panel.listen must be an address and a port
          `# [mqtt]`          | mqtt.url = 'a'                 | panel.mqtt is not a known key
          [alarm.high_opacity] | [mqtt]                        | mqtt.url is missing
          = 9600              | 9600                           | line 17
          """)
  void aMistakeNamesItsPlace(String from, String to, String message) throws IOException {
    Path file =
        Files.writeString(folder.resolve("s.toml"), Files.readString(EXAMPLE).replace(from, to));

    assertThatThrownBy(() -> Configuration.load(file))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }
}
