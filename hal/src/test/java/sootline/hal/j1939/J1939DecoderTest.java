package sootline.hal.j1939;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class J1939DecoderTest {
  private static final String SPEED_AT_84_PCT = "0CF00400#FFFFD1C839FFFFFF";
  private static final String FRICTION_9_PCT = "18FEDF00#86FFFFFFFFFFFFFF";
  private static final List<String> REFERENCE_2000_NM =
      List.of(
          "1CECFF00#20220005FFE3FE00",
          "1CEBFF00#01FFFFFFFFFFFFFF",
          "1CEBFF00#02FFFFFFFFFFFFFF",
          "1CEBFF00#03FFFFFFFFFFD007",
          "1CEBFF00#04FFFFFFFFFFFFFF",
          "1CEBFF00#05FFFFFFFFFFFFFF");

  private final J1939Decoder decoder = new J1939Decoder(0);
  private long nanos;

  @Test
  void torqueWaitsForFrictionAndReference() {
    assertThat(decode(SPEED_AT_84_PCT)).isEqualTo(Map.of("speed", 1849.0));
    REFERENCE_2000_NM.forEach(this::decode);
    assertThat(decode(SPEED_AT_84_PCT)).doesNotContainKey("torque");
    decode(FRICTION_9_PCT);
    assertThat(decode(SPEED_AT_84_PCT)).containsEntry("torque", 1500.0);
    nanos += 4_000_000_000L;
    assertThat(decode(SPEED_AT_84_PCT)).doesNotContainKey("torque");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void aBroadcastWithAPartMissingIsVoid(int missing) {
    decode(FRICTION_9_PCT);
    REFERENCE_2000_NM.stream()
        .filter(frame -> !frame.equals(REFERENCE_2000_NM.get(missing)))
        .forEach(this::decode);
    assertThat(decode(SPEED_AT_84_PCT)).doesNotContainKey("torque");
  }

  @Test
  void readsPedalTemperaturesAndAbsolutePressure() {
    assertThat(decode("0CF00300#FFFA37FFFFFFFFFF"))
        .isEqualTo(Map.of("throttle", 100.0, "load", 55.0));
    assertThat(decode("18FEEE00#7DFFFFFFFFFFFFFF")).isEqualTo(Map.of("coolant_temp", 85.0));
    assertThat(decode("18FEF600#FF3250FFFFFFFFFF")).isEqualTo(Map.of("manifold_temp", 40.0));
    assertThat(decode("18FEF500#C7FFFFA024FFFFFF"))
        .isEqualTo(Map.of("barometer", 99.5, "ambient_temp", 20.0));
    assertThat(decode("18FEF600#FF32FFFFFF2054FF"))
        .isEqualTo(Map.of("manifold_pressure", 199.5, "exhaust_temp", 400.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0CF00400#FFFFFFFFFFFFFFFF",
        "0CF00400#FFFFFE00FEFFFFFF",
        "0CF00400#FFFFFB00FBFFFFFF",
        "0CF00300#FFFEFFFFFFFFFFFF",
        "0CF00400#FFFFD1C8",
        "0CF00401#FFFFD1C839FFFFFF",
        "0DF00400#FFFFD1C839FFFFFF"
      })
  void absentErrorShortAndForeignFramesGiveNothing(String frame) {
    assertThat(decode(frame)).isEmpty();
  }

  private Map<String, Double> decode(String frame) {
    byte[] data = HexFormat.of().parseHex(frame.substring(9));
    double[] values = new double[J1939Decoder.CHANNELS.size()];
    boolean any =
        decoder.decode(nanos, HexFormat.fromHexDigits(frame, 0, 8), data, data.length, values);
    Map<String, Double> found = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        found.put(J1939Decoder.CHANNELS.get(i), values[i]);
      }
    }
    assertThat(any).isEqualTo(!found.isEmpty());
    return found;
  }

  @Test
  void readsTheOilsTemperatureAndTheVin() {
    assertThat(decode("18FEEE00#FFFF202DFFFFFFFF")).isEqualTo(Map.of("oil_temp", 88.0));
    List.of("1CECFF00#20120003FFECFE00", "1CEBFF00#01314D3847444D39", "1CEBFF00#0241584B50303432")
        .forEach(this::decode);
    assertThat(decoder.vin()).isEmpty();
    decode("1CEBFF00#033738382AFFFFFF");
    assertThat(decoder.vin()).contains("1M8GDM9AXKP042788");
  }
}
