package sootline.plant;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.util.List;

/** The registers that docs/plant.md lists. A new one goes at the end. */
final class RegisterMap {
  static final int COUNT = 20;

  /**
   * High whether it is read as signed or not, so a PLC that does not test for it sees no clean air.
   */
  private static final int NO_VALUE = 0x7FFF;

  private static final int VERSION = 1;

  /** Codes count from 1, so that a table of zeros in a PLC says nothing. */
  private static final List<String> QUALITIES = List.of("ok", "flagged", "check", "none");

  private static final List<String> STANDINGS =
      List.of("valid", "let-off", "excess", "downtime", "stopped");

  /** By their bits. The highest bit is for any other alarm. */
  private static final List<String> ALARMS =
      List.of(
          "excess-ahead",
          "excess",
          "out-of-control",
          "high-opacity",
          "meter-fault",
          "drift",
          "check-overdue",
          "storage-fault",
          "output-fault");

  private RegisterMap() {}

  /** An empty status gives no value anywhere. */
  static byte[] of(JsonNode status) {
    PlantView view = PlantView.of(status);
    return ByteBuffer.allocate(2 * COUNT)
        .putShort((short) VERSION)
        .putShort((short) status.path("uptime_s").asLong())
        .putShort(hundredths(view.opacityPct()))
        .putShort(code(QUALITIES, view.quality()))
        .putShort(whole(view.figure("/operating")))
        .putShort(alarms(status))
        .putShort(hundredths(view.figure("/period/mean")))
        .putShort(hundredths(view.figure("/period/heading")))
        .putShort(whole(view.figure("/period/left_s")))
        .putShort(whole(view.figure("/allowance/spent")))
        .putShort(hundredths(view.lastMeanPct()))
        .putShort(code(STANDINGS, view.standing()))
        .putInt((int) view.lastStartS().orElse(0xFFFF_FFFFL))
        .putFloat((float) view.opacityPct())
        .putFloat((float) view.lastMeanPct())
        .putShort(hundredths(view.figure("/limit_pct")))
        .putShort(whole(PlantView.figure(status.path("simulated"))))
        .array();
  }

  /** Noise below zero is given as 0, which an unsigned reader would take for 655 %. */
  private static short hundredths(double pct) {
    return whole(Math.max(0, Math.min(100, pct)) * 100);
  }

  private static short whole(double value) {
    return (short) (Double.isNaN(value) ? NO_VALUE : Math.round(value));
  }

  private static short code(List<String> words, String word) {
    return (short) (words.contains(word) ? words.indexOf(word) + 1 : NO_VALUE);
  }

  private static short alarms(JsonNode status) {
    int bits = status.has("alarms") ? 0 : 1 << 15;
    for (JsonNode alarm : status.path("alarms")) {
      int bit = ALARMS.indexOf(alarm.path("name").asText());
      bits |= 1 << (bit < 0 ? 15 : bit);
    }
    return (short) bits;
  }
}
