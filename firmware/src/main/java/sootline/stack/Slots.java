package sootline.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Arrays;
import sootline.json.Json;
import sootline.provisioning.StackLimit;

/** Six minutes of a stack as 36 ten-second slots. Opacity is at the exit path, to a hundredth. */
public final class Slots {
  public static final int COUNT = StackLimit.ALL_POINTS;
  public static final int SLOT_S = 10;
  public static final int PERIOD_S = COUNT * SLOT_S;
  public static final int IN_MINUTE = 60 / SLOT_S;

  private static final String QUALITY_LETTERS = "-ncfg";
  private static final String OPERATING_LETTERS = "?01";
  private static final Quality[] QUALITIES = Quality.values();
  private static final Operating[] STATES = Operating.values();

  private final long startS;
  private final short[] hundredths = new short[COUNT];
  private final byte[] qualities = new byte[COUNT];
  private final byte[] operating = new byte[COUNT];
  private boolean clockUnset;

  /** What a slot's readings are worth. Where they differ, the later constant stands. */
  public enum Quality {
    /** Nothing was recorded. */
    ABSENT,
    /** The meter gave no reading. */
    NONE,
    CHECK,
    /** Smoke, from a meter that is not to be believed. */
    FLAGGED,
    OK;

    public boolean isSmoke() {
      return this == FLAGGED || this == OK;
    }
  }

  /** What is known of the source. Where signals differ, the later constant stands. */
  public enum Operating {
    UNKNOWN,
    STOPPED,
    RUNNING
  }

  public Slots(long startS) {
    this.startS = startS;
  }

  public long startS() {
    return startS;
  }

  public long timeS(int slot) {
    return startS + (long) slot * SLOT_S;
  }

  public Quality quality(int slot) {
    return QUALITIES[qualities[slot]];
  }

  public Operating operating(int slot) {
    return STATES[operating[slot]];
  }

  /** NaN unless the slot holds smoke. */
  public double pct(int slot) {
    return quality(slot).isSmoke() ? hundredths[slot] / 100.0 : Double.NaN;
  }

  /** Whether anything at all is known of a slot. */
  public boolean has(int slot) {
    return qualities[slot] != 0 || operating[slot] != 0;
  }

  /** The slots of which anything is known, a bit each. */
  public long known() {
    long mask = 0;
    for (int slot = 0; slot < COUNT; slot++) {
      mask |= has(slot) ? 1L << slot : 0;
    }
    return mask;
  }

  /** Whether a clock that no time service kept has dated any of it. */
  public boolean clockUnset() {
    return clockUnset;
  }

  public void markClockUnset() {
    clockUnset = true;
  }

  /** Of two readings for one slot the higher stands, so that time which repeats hides no smoke. */
  public void put(int slot, double pct, Quality quality, Operating state) {
    short value =
        quality.isSmoke() ? (short) Math.rint(Math.max(-300, Math.min(300, pct)) * 100) : 0;
    merge(slot, value, code(quality), code(state));
  }

  @SuppressWarnings("EnumOrdinal") // The arrays hold ordinals, and never leave memory.
  private static byte code(Enum<?> constant) {
    return (byte) constant.ordinal();
  }

  private void merge(int slot, short value, byte quality, byte state) {
    if (quality > qualities[slot] || (quality == qualities[slot] && value > hundredths[slot])) {
      hundredths[slot] = value;
      qualities[slot] = quality;
    }
    operating[slot] = (byte) Math.max(operating[slot], state);
  }

  /** Takes in those of another's slots that fall within these six minutes. */
  public Slots absorb(Slots other) {
    long shift = Math.floorDiv(other.startS - startS, SLOT_S);
    for (long from = Math.max(0, -shift); from < Math.min(COUNT, COUNT - shift); from++) {
      int slot = (int) from;
      merge(
          (int) (from + shift),
          other.hundredths[slot],
          other.qualities[slot],
          other.operating[slot]);
      clockUnset |= other.clockUnset;
    }
    return this;
  }

  /** The same readings, dated by a clock that has been set right by so many slots. */
  public Slots movedBy(long slots) {
    Slots moved = new Slots(startS + slots * SLOT_S);
    for (int slot = 0; slot < COUNT; slot++) {
      moved.merge(slot, hundredths[slot], qualities[slot], operating[slot]);
    }
    return moved;
  }

  /** The data of a {@code period} record. */
  public ObjectNode toJson() {
    ObjectNode json = Json.object().put("start", Instant.ofEpochSecond(startS).toString());
    ArrayNode opacity = json.putArray("opacity");
    StringBuilder quality = new StringBuilder();
    StringBuilder states = new StringBuilder();
    for (int slot = 0; slot < COUNT; slot++) {
      opacity.add(Json.number(pct(slot), 2));
      quality.append(QUALITY_LETTERS.charAt(qualities[slot]));
      states.append(OPERATING_LETTERS.charAt(operating[slot]));
    }
    return json.put("quality", quality.toString()).put("operating", states.toString());
  }

  /** Reads {@link #toJson}. */
  public static Slots of(JsonNode json) {
    double[] opacity = new double[COUNT];
    Arrays.setAll(opacity, slot -> json.path("opacity").path(slot).asDouble(Double.NaN));
    return of(
        json.path("start").asText(),
        opacity,
        json.path("quality").asText(),
        json.path("operating").asText());
  }

  /** From its members. A slot that makes no sense is absent, and so downtime. */
  public static Slots of(String start, double[] opacity, String qualities, String states) {
    Slots slots = new Slots(Instant.parse(start).getEpochSecond());
    for (int slot = 0;
        slot < Math.min(COUNT, Math.min(qualities.length(), states.length()));
        slot++) {
      Quality quality = QUALITIES[Math.max(0, QUALITY_LETTERS.indexOf(qualities.charAt(slot)))];
      slots.put(
          slot,
          opacity[slot],
          quality.isSmoke() && Double.isNaN(opacity[slot]) ? Quality.ABSENT : quality,
          STATES[Math.max(0, OPERATING_LETTERS.indexOf(states.charAt(slot)))]);
    }
    return slots;
  }
}
