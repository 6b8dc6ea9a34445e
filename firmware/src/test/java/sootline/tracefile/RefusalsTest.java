package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sootline.input.BadInput;

class RefusalsTest {
  private static final String TOP = "time_s,opacity_pct,speed_rpm\n0,3,700\n1,4,700\n";

  private Desk desk;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", "trace: is empty"),
        arguments("time_s,opacity_pct\n", "has no rows of numbers"),
        arguments(
            "Dear all,\nthe test of 3 May, as agreed.\nWe ran 3 cycles\n",
            "has no rows of numbers"),
        arguments("\0\0\0\1binary", "is not text"),
        arguments("Time,Opacity [%m],2100\n,k [1/m],2100\n", "has no rows of numbers"),
        arguments(
            LoggerFormatsTest.lvm("One", "X_Value|Opacity\n0|2\n1e308|4\n"),
            "line 10: its time is centuries away"),
        arguments(TOP + "1e15,4,700\n", "line 4: its time is centuries away"),
        arguments(TOP + "2,ERR,700\n", "line 4: column 2 \"opacity_pct\" holds \"ERR\""),
        arguments(TOP + "2,4 rpm,700\n", "line 4: column 2"),
        arguments(TOP + "2,1e999,700\n", "line 4: column 2"),
        arguments(TOP + "2,-9999,700\n", "missing = [-9999]"),
        arguments(
            TOP + "0.5,4,700\n",
            "line 4: column 1 \"time_s\" holds \"0.5\": time runs backwards by 0.5 s"),
        arguments(TOP + "oops,4,700\n3,4,700\n", "line 4: column 1 \"time_s\" holds \"oops\""),
        arguments(TOP + "2x,4,700\n", "line 4: column 1"),
        arguments(TOP + ",4,700\n3,4,700\n", "line 4: column 1 \"time_s\" is empty"),
        arguments(TOP + ",4,700\n".repeat(5), "line 4: column 1 \"time_s\" is empty"),
        arguments(TOP + "Second run\n0,4,700\n", "line 4"),
        arguments(TOP + "2,4,1,450\n", "line 4: has 4 cells under a header of 3"),
        arguments(TOP + "2,4\n3,4,700\n", "line 4: has 2 cells under a header of 3"),
        arguments("time opacity rpm\n0  3  700\n1     700\n2  3  700\n", "line 3: has 2 cells"),
        arguments("time,opacity\napprox 0,3\n1,4\n2,5\n", "line 2: column 1"),
        arguments("t,notch\n0,idle\n1,fast\n", "which is not a notch"),
        arguments(
            "t,Opacity,Smoke (%)\n0,3,4\n",
            "line 1: column 2 \"Opacity\" and column 3 \"Smoke (%)\" could both be opacity"),
        arguments("t,Opacity raw,Opacity corrected\n0,3,4\n", "as in opacity = 2"),
        arguments("t,k,rpm\n0,1.2,700\n", "line 1: column 2 \"k\" has no unit"),
        arguments("t,Power,rpm\n0,120,700\n", "column 2 \"Power\" has no unit"),
        arguments("time_s,opacity\nms,%\n0,3\n1,3\n", "is in s by its name, but in ms below it"),
        arguments("time,opacity\n0,3\n100,3\n200,3\n", "does not look like seconds"),
        arguments("time,opacity\n0,0.03\n1,0.25\n", "could be in % or a fraction"),
        arguments(
            "time\topacity\trpm\n0\t3\t1,450\n1\t3\t1,460\n",
            "line 2: column 3 \"rpm\" holds \"1,450\""),
        arguments(
            "time,opacity\n03/04/2026 23:59:59,3\n04/04/2026 00:00:00,3\n",
            "line 3: column 1 \"time\" changes its date"),
        arguments("time,opacity\n12:59:59,3\n01:00:00,3\n", "time runs backwards"),
        arguments("opacity,rpm\n3,700\n4,700\n", "has no time column among \"opacity\", \"rpm\""),
        arguments(TOP + "2,4," + "7".repeat(70_000) + "\n", "line 4: is over the limit of 64 KB"),
        arguments("x".repeat(1 << 20), "line 1: is over the limit of 64 KB"),
        arguments(wide(1001), "line 1: is over the limit of 1,000 columns"),
        arguments(
            TOP + "2" + ",1".repeat(5000) + "\n", "line 4: is over the limit of 1,000 columns"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void namesThePlaceAndTheCause(String file, String message) {
    assertThatThrownBy(() -> desk.clean(file))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("trace: ")
        .hasMessageContaining(message);
  }

  @Test
  void aWrongMappingNamesItsKey() {
    assertThatThrownBy(() -> desk.clean(TOP, "speed = 'N'"))
        .hasMessageContaining("trace.speed names no column");
    assertThatThrownBy(() -> desk.clean(TOP, "sped = 3"))
        .hasMessageContaining("nearest known one is speed");
    assertThatThrownBy(() -> desk.clean(TOP, "speed.unit = 'kW'"))
        .hasMessageContaining("give one of rpm");
    assertThatThrownBy(() -> desk.clean(TOP, "speed = 2", "opacity = 2"))
        .hasMessageContaining("the same column");
  }

  @Test
  void takesAFileAtTheLimits() {
    assertThat(desk.inspect(wide(1000)).get("columns")).hasSize(1000);
    assertThat(desk.clean("t,opacity_pct,note\n0,3," + "x".repeat(65_532) + "\n1,4,\n"))
        .endsWith("0,3\n1,4\n");
  }

  @Test
  void refusesAHugeFileWithoutReadingIt() throws IOException {
    Path file = desk.save(Desk.utf8(TOP));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((4L << 30) + 1);
    }
    assertThatThrownBy(() -> Desk.open(file)).hasMessageContaining("limit of 4 GB");
  }

  @Test
  @EnabledIfSystemProperty(named = "sootline.long", matches = "true")
  void refusesAPackedFileOnceItPassesTheLimit() throws IOException {
    Path file = desk.save(Desk.gzip(Desk.utf8(TOP)));
    byte[] comments = Desk.gzip(Desk.utf8(("#" + "x".repeat(32_766) + "\n").repeat(512)));
    for (int member = 0; member <= 256; member++) {
      Files.write(file, comments, StandardOpenOption.APPEND);
    }
    assertThatThrownBy(() -> Desk.open(file).read(rows -> {}))
        .hasMessageContaining("limit of 4 GB");
  }

  @Test
  void refusesACutGzipFile() {
    byte[] packed = Desk.gzip(Desk.utf8(TOP));
    assertThatThrownBy(() -> desk.clean(Arrays.copyOf(packed, packed.length - 6)))
        .hasMessageContaining("cut short");
  }

  @Test
  void aLargeFileIsReadInOrderAndItsFaultsComeThrough() {
    String file =
        IntStream.range(0, 120_000)
            .mapToObj(row -> row + "," + row % 97 + ".5\n")
            .collect(Collectors.joining("", "time_s,opacity_pct\n", ""));
    assertThat(desk.clean(file)).isEqualTo(file);
    assertThatThrownBy(() -> desk.clean(file + "120000,x\n"))
        .hasMessageContaining("line 120002: column 2");
  }

  @Test
  void refusesAFileThatGrowsWhileItIsRead() throws IOException {
    Path file = desk.save(Desk.utf8(TOP));
    TraceFile trace = Desk.open(file);
    Files.writeString(file, "2,4,700\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> trace.read(rows -> {}))
        .hasMessageContaining("changed while it was read");
  }

  private static String wide(int columns) {
    String names =
        IntStream.range(2, columns).mapToObj(column -> ",c" + column).collect(Collectors.joining());
    return "time_s,opacity_pct"
        + names
        + "\n0"
        + ",1".repeat(columns - 1)
        + "\n1"
        + ",1".repeat(columns - 1)
        + "\n";
  }
}
