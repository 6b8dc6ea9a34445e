package sootline.hal.j1939;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random frames, weighted towards the groups and the bytes that the decoder acts on. */
class J1939FuzzTest {
  private static final int FRAMES = Boolean.getBoolean("sootline.long") ? 500_000 : 5000;
  private static final int[] GROUPS = {
    61444, 61443, 65247, 65251, 65262, 65269, 65270, 0xECFF, 0xEBFF, 0xEBFF, 0xEBFF, 0xEBFF
  };
  private static final int[] TELLING = {0, 1, 2, 3, 0x20, 0xFA, 0xFB, 0xFE, 0xFF};

  /** The top of each channel's valid range; "absent" and "error" would come out above it. */
  private static final double[] HIGHEST = {
    8031.875, 100, 250 * 642.55, 250, 625, 210, 210, 125, 1734.97, 1734.97, 1734.97
  };

  @Property(tries = 100, seed = "61444")
  void noFrameCrashesTheDecoderOrGivesAReservedValue(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    J1939Decoder decoder = new J1939Decoder(0);
    double[] values = new double[HIGHEST.length];
    int[] readings = new int[HIGHEST.length];
    long nanos = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      int group = GROUPS[random.nextInt(GROUPS.length)];
      int id = random.nextInt(20) == 0 ? random.nextInt() : random.nextInt(8) << 26 | group << 8;
      byte[] data = data(group, random);
      nanos += random.nextInt(20_000_000);
      decoder.decode(nanos, id, data, data.length, values);
      for (int channel = 0; channel < values.length; channel++) {
        if (Math.abs(values[channel]) > Math.max(273, HIGHEST[channel])
            || values[channel] > HIGHEST[channel]) {
          throw new AssertionError(J1939Decoder.CHANNELS.get(channel) + " = " + values[channel]);
        }
        readings[channel] += Double.isNaN(values[channel]) ? 0 : 1;
      }
    }
    assertThat(readings[0]).isPositive();
  }

  private static byte[] data(int group, SplittableRandom random) {
    if (group == Broadcast.ANNOUNCEMENT && random.nextBoolean()) {
      // A sound announcement of the engine's configuration, often too short to hold its torque.
      int size = random.nextInt(30);
      return new byte[] {0x20, (byte) size, 0, (byte) ((size + 6) / 7), -1, (byte) 0xE3, -2, 0};
    }
    byte[] data = new byte[random.nextInt(8) == 0 ? random.nextInt(9) : 8];
    for (int i = 0; i < data.length; i++) {
      data[i] =
          (byte)
              (random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : random.nextInt());
    }
    if (group == Broadcast.PART && data.length > 0 && random.nextInt(8) > 0) {
      data[0] = (byte) random.nextInt(1, 4);
    }
    return data;
  }
}
