package sootline.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import sootline.hal.drivers.Drivers;
import sootline.input.Toml;
import sootline.provisioning.Configuration;

class InstrumentsPageTest {
  private static final Pattern EXAMPLE = Pattern.compile("```toml\n(.*?)```", Pattern.DOTALL);

  /** Loading a configuration touches no hardware and no network. */
  @Test
  void everyExampleLoadsAndEveryDriverHasOne() throws IOException {
    Path docs = Path.of(System.getProperty("sootline.root"), "docs");
    String pages =
        Files.readString(docs.resolve("instruments.md"))
            + Files.readString(docs.resolve("drivers.md"));
    List<String> examples = EXAMPLE.matcher(pages).results().map(found -> found.group(1)).toList();
    for (String example : examples) {
      String file = "[device]\nid = 'x'\ndata_dir = '.'\n" + example;
      assertThat(Configuration.of(Toml.parse(example, file), docs).sources())
          .hasSize(example.split("\\[\\[source]]", -1).length - 1);
    }
    assertThat(String.join("", examples)).contains(Drivers.NAMES);
  }
}
