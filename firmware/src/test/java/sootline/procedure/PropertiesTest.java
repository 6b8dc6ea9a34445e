package sootline.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must be so of every procedure, on seeded noisy traces. */
@ParameterizedClass(name = "{0}, seed {1}")
@MethodSource("cases")
class PropertiesTest {
  private final Case test;
  private final TestSheet sheet;
  private final Rows rows;
  private final Random random;
  private final Judged plain;

  PropertiesTest(Case test, int seed) {
    random = new Random(31L * seed);
    this.test = test;
    sheet = test.sheet();
    double standardM = sheet.parse().needs().standardPathM();
    sheet.set(
        "meter/0/path_length_m",
        Math.min(test.inTheYard() ? 0.5 : 2, standardM * (0.9 + random.nextDouble())));
    rows = test.noisyRows(seed);
    plain = sheet.judge(rows);
  }

  static Stream<Arguments> cases() {
    return Stream.of(Case.values())
        .flatMap(test -> Rows.seeds().map(seed -> Arguments.of(test, seed)));
  }

  @Test
  void cutOfTheBlocksAndLiveProgressChangeNothing() {
    Sheet parsed = sheet.parse();
    Analysis analysis = parsed.begin(rows.channels());
    for (int from = 0, to; from < rows.size(); from = to) {
      to = Math.min(rows.size(), from + random.nextInt(random.nextBoolean() ? 3 : 300));
      assertThat(analysis.progress(parsed).advice().next()).isNotEmpty();
      analysis.accept(rows.block(from, to));
    }

    assertThat(plain.outcome()).isEqualTo("PASS");
    assertThat((JsonNode) analysis.finish(parsed).toJson()).isEqualTo(plain.json());
  }

  @Test
  void scalingReadingsUpNeverLowersAValue() {
    double factor = 1 + 9 * random.nextDouble();
    Judged scaled = sheet.judge(rows.map("opacity", (timeS, smoke) -> smoke * factor));

    plain
        .at("/values")
        .fieldNames()
        .forEachRemaining(name -> assertThat(scaled.value(name)).isGreaterThan(plain.value(name)));
  }

  @Test
  void shiftingTimeChangesNothing() {
    double shiftS = random.nextBoolean() ? 1.8e9 * random.nextDouble() : -1e4 * random.nextDouble();

    assertSame(sheet.judge(rows.mapTime(timeS -> timeS + shiftS)));
  }

  @Test
  void jitterOfAMillisecondChangesNothing() {
    assertSame(sheet.judge(rows.mapTime(timeS -> timeS + (random.nextDouble() - 0.5) / 1000)));
  }

  @Test
  void twoIdenticalMetersGiveOneMetersResult() {
    assertSame(sheet.addMeter().judge(rows.copy("opacity", "opacity2")));
  }

  @Test
  void meterThatFallsSilentNeverPasses() {
    double deadS = rows.nowS() * 0.4 * random.nextDouble();

    assertThat(sheet.judge(rows.set("opacity", deadS, 1e6, Double.NaN)).outcome())
        .matches("(INVALID|UNVERIFIED) .+");
  }

  @Test
  void secondMeterThatIsSilentNeverPasses() {
    assertThat(sheet.addMeter().judge(rows.with("opacity2", Double.NaN)).outcome())
        .matches("(INVALID|UNVERIFIED) .+");
  }

  @Test
  void meterThatFreezesNeverPasses() {
    double frozenS = (test.inTheYard() ? 0 : 30) + rows.nowS() * 0.6 * random.nextDouble();

    assertThat(sheet.judge(rows.set("opacity", frozenS, 1e6, random.nextInt(3))).outcome())
        .matches("UNVERIFIED meter.response|INVALID acceleration.smoke");
  }

  @Test
  void meterThatOnlyEverSaysZeroNeverPassesUnlessSomeoneConfirmsIt() {
    rows.map("opacity", (timeS, smoke) -> 0);

    assertThat(sheet.judge(rows).outcome()).isEqualTo("UNVERIFIED meter.response");
    assertThat(sheet.set("meter/0/steady_reading_confirmed", true).judge(rows).outcome())
        .isEqualTo("PASS");
  }

  @Test
  void faultCodeInPlaceOfAReadingNeverPasses() {
    assertThat(sheet.judge(rows.set("opacity", test.judgedS(), test.judgedS() + 5, -999)).outcome())
        .matches(test.inTheYard() ? "(UNVERIFIED|INVALID) .+" : "UNVERIFIED meter.response");
  }

  /** A filter takes its samples on an even grid, which a moved sample shifts a little. */
  private void assertSame(Judged other) {
    assertThat(other.outcome()).isEqualTo(plain.outcome());
    assertThat(other.cycles()).isEqualTo(plain.cycles());
    assertThat(other.events()).isEqualTo(plain.events());
    plain
        .at("/values")
        .fieldNames()
        .forEachRemaining(
            name ->
                assertThat(other.value(name))
                    .isCloseTo(plain.value(name), within(test.inTheYard() ? 0.05 : 1e-8)));
  }
}
