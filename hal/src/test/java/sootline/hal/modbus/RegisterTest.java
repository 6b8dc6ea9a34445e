package sootline.hal.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sootline.hal.Settings.map;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sootline.hal.Bench;
import sootline.hal.twin.Fault;

class RegisterTest {
  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void readsAFloatInEachOrder(boolean words, boolean bytes) throws IOException {
    Bench bench =
        swapped(
            reading(
                "address",
                3,
                "type",
                "float32",
                "word_order",
                end(words),
                "byte_order",
                end(bytes)),
            words,
            bytes);
    for (double opacity : new double[] {35, 0, 5.6, -0.25, 0.001, 100}) {
      bench.scene.set("opacity", opacity);
      bench.step();
      assertThat(bench.seen.last(0)).isEqualTo((float) opacity);
    }
    assertThat(bench.seen.faults).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "true, false, 35, with word_order = \"low-first\" it reads 35.000",
    "true, false, 5.6, with word_order = \"low-first\" it reads 5.6000",
    "false, true, 35, with byte_order = \"low-first\" it reads 35.000",
    "true, true, 35, with word_order = \"low-first\" and byte_order = \"low-first\" it reads 35.000"
  })
  void aFloatInAnotherOrderIsAFaultThatNamesIt(
      boolean words, boolean bytes, double opacity, String cure) throws IOException {
    Bench bench = swapped(reading("address", 3, "type", "float32"), words, bytes);
    bench.scene.set("opacity", opacity);
    bench.step();
    assertThat(bench.seen.rows).isEmpty();
    assertThat(bench.seen.faults).singleElement().asString().contains(cure);
  }

  @ParameterizedTest
  @CsvSource({"true, false, opacity", "false, true, opacity", "true, true, k", "true, false, k"})
  void aWrongOrderIsNotBelievedWhenItHappensToMakeSense(
      boolean words, boolean bytes, String quantity) throws IOException {
    Bench bench =
        swapped(reading("address", 3, "type", "float32", "quantity", quantity), words, bytes);
    for (int i = 0; i < 2000; i++) {
      bench.scene.set("opacity", 2 + Math.sin(i));
      bench.step();
    }
    assertThat(bench.seen.rows).isEmpty();
  }

  /** With swapped bytes, 11.5 to 12.1 are believable; the values below them are tiny. */
  @Test
  void aSlowSignalDoesNotProveAWrongOrder() throws IOException {
    Bench bench = swapped(reading("address", 3, "type", "float32"), false, true);
    for (int i = 0; i < 400; i++) {
      bench.scene.set("opacity", 12 - i / 100.0);
      bench.step();
    }
    assertThat(bench.seen.of(0)).allMatch(value -> Math.abs(value) >= 1e-6);
  }

  @Test
  void aProvenOrderMayPassCloseToZeroButNotVanish() throws IOException {
    Bench bench = reading("address", 3, "type", "float32");
    for (double opacity : new double[] {8, 7, 6, 5, 4, 3, 2, 1, 1e-8, 1e-40, 2}) {
      bench.scene.set("opacity", opacity);
      bench.step();
    }
    assertThat(bench.seen.rows).hasSize(10);
    assertThat(bench.seen.faults).singleElement().asString().contains("too small to be true");
  }

  @Test
  void aWholeNumberWithSwappedBytesIsNamedAndRead() throws IOException {
    Bench wrong = swapped(reading("address", 0, "scale", 0.1), false, true);
    wrong.scene.set("opacity", 35);
    wrong.step();
    assertThat(wrong.seen.faults).singleElement().asString().contains("byte_order = \"low-first\"");
    Bench right =
        swapped(reading("address", 0, "scale", 0.1, "byte_order", end(true)), false, true);
    right.scene.set("opacity", 35);
    right.step();
    assertThat(right.seen.of(0)).containsExactly(35.0);
  }

  @Test
  void aListedCodeIsAFaultAndAnUnlistedOneAFlag() throws IOException {
    Bench listed = reading("address", 0, "channel", "torque", "no_value", List.of(0xFFFF, 0x7FFF));
    listed.scene.suffer(Fault.NO_VALUE);
    listed.step();
    assertThat(listed.seen.rows).isEmpty();
    assertThat(listed.seen.faults).singleElement().asString().contains("no value of torque");

    Bench unlisted = reading("address", 0, "channel", "torque");
    unlisted.scene.suffer(Fault.NO_VALUE);
    unlisted.step();
    assertThat(unlisted.feed.health().flags()).containsExactly("register-at-limit");
  }

  @Test
  void aCodeIsWrittenUnsignedWhateverTheType() throws IOException {
    Bench bench = reading("address", 3, "type", "float32", "no_value", List.of(0xBF800000L));
    bench.scene.set("opacity", -1);
    bench.step();
    assertThat(bench.seen.rows).isEmpty();
    assertThatThrownBy(() -> reading("address", 0, "type", "int16", "no_value", List.of(-1)))
        .hasMessageContaining("no_value has -1; give the register's raw contents, unsigned");
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void aNanIsNoValueInAnyOrder(boolean words, boolean bytes) throws IOException {
    Bench bench = swapped(reading("address", 3, "type", "float32"), words, bytes);
    bench.scene.set("opacity", Double.NaN);
    bench.step();
    assertThat(bench.seen.faults)
        .singleElement()
        .asString()
        .contains("no value of opacity")
        .doesNotContain("_order");
  }

  @ParameterizedTest
  @CsvSource({"99", "-1", "99.9"})
  void aFloatsCodeMayBeItsValue(double code) throws IOException {
    Bench bench = reading("address", 3, "type", "float32", "no_value", List.of(code));
    bench.scene.set("opacity", code);
    bench.step();
    assertThat(bench.seen.faults).singleElement().asString().contains("no value of opacity");
  }

  private static String end(boolean swapped) {
    return swapped ? "low-first" : "high-first";
  }

  private static Bench reading(Object... register) {
    Bench bench = Bench.linked("modbus", "path_length_m", 0.43, "register", map(register));
    return bench.wiredTo(new ModbusTwin(bench.scene, false));
  }

  private static Bench swapped(Bench bench, boolean words, boolean bytes) {
    if (words) {
      bench.scene.suffer(Fault.SWAPPED_WORDS);
    }
    if (bytes) {
      bench.scene.suffer(Fault.SWAPPED_BYTES);
    }
    return bench;
  }
}
