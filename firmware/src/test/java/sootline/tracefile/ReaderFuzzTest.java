package sootline.tracefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import sootline.input.BadInput;
import sootline.tracefile.cells.Decimal;
import sootline.tracefile.cells.NumberText;

/** Damages good files at random. Each is then read, or refused with a message; nothing else. */
class ReaderFuzzTest {
  private static final int FILES_A_TRY = Boolean.getBoolean("sootline.long") ? 60 : 2;
  private static final String[] PIECES = {
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\r",
    "\"",
    "#",
    "-",
    ".",
    ":",
    "/",
    "%",
    "(",
    "[",
    "\0",
    "\uFEFF",
    "é",
    "0",
    "99999999999999999999",
    "1e308",
    "-1e308",
    "1e-320",
    "NaN",
    "Time",
    "Date",
    "Opacity",
    "ms",
    "X_Value",
    "Delta_X\t",
    "***End_of_Header***",
    "31/02/2026",
    "99999999:00:00",
    "PM",
    "\\5C"
  };

  private static final List<byte[]> GOOD = new ArrayList<>();
  private static Desk desk;

  @BeforeContainer
  static void gatherGoodFiles() throws IOException {
    desk = new Desk(Files.createTempDirectory("sootline-fuzz"));
    String segment =
        LoggerFormatsTest.segment("2026/03/31", "10:00:00", "0", "|1|700|note\n|2|710\n");
    List<String> loggers =
        List.of(
            LoggerFormatsTest.CAN_LOG,
            LoggerFormatsTest.lvm("No", segment, segment),
            LoggerFormatsTest.lvm(
                "Multi", "X_Value|Opacity|X_Value|RPM\n0|2|0|700\n0.5|3|1|720\n1|4\n"));
    Stream.of(TableFormsTest.forms(), loggers.stream(), loggers.stream(), loggers.stream())
        .flatMap(files -> files)
        .forEach(file -> GOOD.add(Desk.utf8(file)));
    GOOD.addAll(List.of(LoggerFormatsTest.workbook().bytes(), Desk.gzip(GOOD.get(0))));
  }

  @AfterContainer
  static void removeFolder() throws IOException {
    Files.deleteIfExists(desk.folder().resolve("trace"));
    Files.delete(desk.folder());
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 500, seed = "8", shrinking = ShrinkingMode.OFF)
  void aDamagedFileIsReadOrRefused(@ForAll("seeds") long seed) {
    Random random = new Random(seed);
    for (int count = 0; count < FILES_A_TRY; count++) {
      byte[] file = GOOD.get(random.nextInt(GOOD.size()));
      for (int blows = 1 + random.nextInt(4); blows > 0; blows--) {
        file = damaged(file, random);
      }
      try {
        readOrRefuse(file);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("on:\n" + new String(file, StandardCharsets.ISO_8859_1), e);
      }
    }
  }

  @Property(tries = 2000, seed = "8")
  void everyDoubleIsReadExactly(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    byte[] text = Desk.utf8(Double.toString(number));
    assertThat(new NumberText().parse(text, 0, text.length, Decimal.POINT))
        .isEqualByComparingTo(Double.isFinite(number) ? number + 0.0 : Double.NaN);
  }

  private static void readOrRefuse(byte[] file) {
    Path saved = desk.save(file);
    try {
      assertThat(desk.inspect(file).get("rows").asLong()).isPositive();
      double[] lastS = {Double.NEGATIVE_INFINITY};
      Desk.open(saved)
          .read(
              rows -> {
                for (int row = 0; row < rows.size(); row++) {
                  assertThat(rows.times()[row]).isFinite().isGreaterThanOrEqualTo(lastS[0]);
                  lastS[0] = rows.times()[row];
                }
              });
    } catch (BadInput refusal) {
      assertThat(refusal.getMessage())
          .contains("trace: ", "; ")
          .doesNotContain("\n")
          .hasSizeLessThan(1500);
    }
  }

  /** Cuts a stretch, and may put a telling piece, a random byte or another stretch in its place. */
  private static byte[] damaged(byte[] file, Random random) {
    int from = random.nextInt(file.length + 1);
    int to =
        Math.min(
            file.length, from + (random.nextInt(8) == 0 ? random.nextInt(200) : random.nextInt(3)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(file, 0, from);
    int elsewhere = random.nextInt(file.length + 1);
    switch (random.nextInt(5)) {
      case 0 -> out.write(random.nextInt(256));
      case 1 -> out.write(file, elsewhere, Math.min(file.length - elsewhere, random.nextInt(60)));
      case 2, 3 -> out.writeBytes(Desk.utf8(PIECES[random.nextInt(PIECES.length)]));
      default -> {}
    }
    out.write(file, to, file.length - to);
    return out.toByteArray();
  }
}
