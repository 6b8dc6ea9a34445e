package sootline.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sootline.hal.Clock;
import sootline.hal.drivers.Drivers;
import sootline.input.Setting;
import sootline.input.Table;
import sootline.input.Toml;
import sootline.provisioning.Configuration;
import sootline.provisioning.SettingsTable;
import sootline.system.Program;

/**
 * A key that is read but not declared could not be set on the page, and would be lost by a save.
 */
class DeclaredKeysTest {
  private static final Pattern EXAMPLE = Pattern.compile("```toml\n(.*?)```", Pattern.DOTALL);
  private static final Path DOCS = Program.ROOT.resolve("docs");

  private static void assertDeclared(Table table, List<Setting> keys, String... besides) {
    List<String> declared =
        keys.stream().map(key -> key.filed() ? key.fileKey() : key.key()).toList();
    assertThat(declared).doesNotHaveDuplicates();
    assertThat(keys).extracting(Setting::label).doesNotHaveDuplicates();
    assertThat(table.known())
        .isSubsetOf(Stream.concat(declared.stream(), Stream.of(besides)).toList());
    for (Setting key : keys.stream().filter(each -> !each.members().isEmpty()).toList()) {
      key.tablesIn(table).forEach(row -> assertDeclared(row, key.members()));
    }
  }

  @Test
  void eachDriverDeclaresAllThatItReads() throws IOException {
    Set<String> seen = new HashSet<>();
    for (MatchResult example :
        EXAMPLE.matcher(Files.readString(DOCS.resolve("drivers.md"))).results().toList()) {
      for (Table source : Toml.parse("example", example.group(1)).tables("source")) {
        Drivers.Driver driver =
            Drivers.ALL.get(
                Drivers.NAMES.indexOf(Drivers.source(source, Clock.SYSTEM).info().driver()));
        assertDeclared(source, driver.keys().get(), "driver");
        seen.add(driver.name());
      }
    }
    assertThat(seen).hasSizeGreaterThan(9);
  }

  @Test
  void eachOtherTableDoesToo() {
    Table root =
        Toml.parse(
            "all",
            """
        device = { id = "a", data_dir = "." }
        mqtt = { url = "tcp://127.0.0.1" }
        stack = { limit_pct = 20, time_zone = "UTC" }
        outputs = { status_lamp = 4 }
        modbus_server = {}
        """);
    Configuration.of(root, DOCS);
    assertThat(root.known())
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Stream.of("source"), SettingsTable.ALL.stream().map(SettingsTable::table))
                .distinct()
                .toList());
    for (SettingsTable section : SettingsTable.ALL) {
      assertDeclared(section.in(root), section.keys(), "id", "data_dir");
    }
  }
}
