package sootline.store.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sootline.smoke.Block;

class SampleCodecTest {
  private static final List<String> CHANNELS = List.of("opacity", "speed");

  @Property(seed = "1", tries = 200)
  void packingLosesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = Math.pow(10, random.nextInt(4));
    Block rows = new Block(CHANNELS, 0);
    for (int row = 0, size = random.nextInt(300); row < size; row++) {
      double opacity = random.nextInt(5) == 0 ? Double.NaN : random.nextInt(-500, 10_000) / 100.0;
      rows.add(row * 7 / 1000.0, opacity, random.nextInt(-999_999_999, 999_999_999) / scale);
    }

    Block back = SampleCodec.unpack(SampleCodec.pack(rows), CHANNELS);

    assertThat(back.times()).isEqualTo(Arrays.copyOf(rows.times(), rows.size()));
    assertThat(back.column(0)).isEqualTo(Arrays.copyOf(rows.column(0), rows.size()));
    assertThat(back.column(1)).isEqualTo(Arrays.copyOf(rows.column(1), rows.size()));
  }

  @Property(seed = "2", tries = 500)
  void foreignBytesAreRefusedOrReadButCrashNothing(@ForAll byte[] codes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(codes);
    }
    for (byte[] bytes : List.of(codes, packed.toByteArray())) {
      assertThat(catchThrowable(() -> SampleCodec.unpack(bytes, CHANNELS)))
          .matches(thrown -> thrown == null || thrown instanceof IllegalArgumentException);
    }
  }
}
