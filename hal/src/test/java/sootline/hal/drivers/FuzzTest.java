package sootline.hal.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import sootline.hal.Bench;
import sootline.hal.twin.Twin;

/**
 * Each parser gets its twin's traffic with random damage, and plain random bytes. With {@code
 * -Dsootline.long=true} each try runs 100 times as long.
 */
class FuzzTest {
  private static final int STEPS = Boolean.getBoolean("sootline.long") ? 10_000 : 100;
  private static final long LONGEST_STEP_NANOS = 2_500_000_000L;

  @Property(tries = 600, seed = "1939")
  void noBytesCrashOrHangADriverAndItReadsAgainAfterThem(
      @ForAll("rigs") String rig, @ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Line line = new Line(rig);
    line.damage = frame -> damaged(frame, random);
    for (int i = 0; i < STEPS; i++) {
      long before = line.bench.clock.nanos();
      try {
        line.step(random);
      } catch (IOException refusal) {
        assertThat(refusal).hasMessageContaining("adapter refuses");
        line.bench.close();
      }
      assertThat(line.bench.clock.nanos() - before).isLessThan(LONGEST_STEP_NANOS);
    }
    assertThat(line.bench.seen.times).isSorted();
    line.bench.seen.rows.forEach(
        row -> assertThat(Arrays.stream(row)).noneMatch(v -> v.isInfinite()));

    line.damage = UnaryOperator.identity();
    line.bench.scene.set("opacity", 77).set("speed", 77);
    for (int i = 0; i < 100; i++) {
      line.step(random);
    }
    assertThat(line.bench.seen.last(0)).isEqualTo(77);
    assertThat(line.bench.feed.health().error()).isNull();
  }

  @Property(tries = 300, seed = "6")
  void oneWrongByteInAFrameWithAChecksumIsNeverAWrongReading(
      @ForAll("checksummed") String rig, @ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Line line = new Line(rig);
    double opacity = random.nextInt(1001) / 10.0;
    line.bench.scene.set("opacity", opacity).set("speed", random.nextInt(4000));
    line.damage =
        frame -> {
          if (random.nextBoolean()) {
            frame[random.nextInt(frame.length)] ^= (byte) random.nextInt(1, 256);
          }
          return frame;
        };
    for (int i = 0; i < 2 * STEPS; i++) {
      line.step(random);
    }
    assertThat(line.bench.seen.of(0)).isNotEmpty().allMatch(v -> Math.abs(v - opacity) < 1e-9);
  }

  @Provide
  Arbitrary<String> rigs() {
    List<String> rigs = new ArrayList<>(Twins.NAMES);
    rigs.addAll(List.of("modbus tcp", "serial-text pattern"));
    return Arbitraries.of(rigs);
  }

  @Provide
  Arbitrary<String> checksummed() {
    return Arbitraries.of("nht-6", "mqy-200", "flb-100", "cap3030", "modbus");
  }

  private static byte[] damaged(byte[] frame, SplittableRandom random) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    if (random.nextInt(4) == 0) {
      byte[] noise = new byte[random.nextInt(random.nextInt(20) == 0 ? 3000 : 30)];
      random.nextBytes(noise);
      out.writeBytes(noise);
    }
    int odds = 4 << random.nextInt(8);
    for (byte next : frame) {
      switch (random.nextInt(odds)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 -> out.write(frame[random.nextInt(frame.length)]);
        case 2 -> out.write(frame, 0, random.nextInt(frame.length));
        default -> out.write(next);
      }
    }
    return Arrays.copyOf(out.toByteArray(), random.nextInt(8) == 0 ? out.size() / 2 : out.size());
  }

  /** A driver and its twin, with damage on the way back. */
  private static final class Line {
    final Bench bench;
    final Twin twin;
    final boolean streams;
    UnaryOperator<byte[]> damage;

    Line(String rig) {
      String driver = rig.split(" ", -1)[0];
      boolean tcp = rig.endsWith("tcp");
      Map<String, Object> settings = new HashMap<>(Twins.settings(driver));
      settings.putAll(tcp ? Map.of("host", "localhost") : Map.of("port", "/nowhere/tty"));
      if (rig.endsWith("pattern")) {
        settings.put("pattern", "(.*),(.*),(.*),(.*)");
      }
      List<Object> pairs = new ArrayList<>();
      settings.forEach((key, value) -> pairs.addAll(List.of(key, value)));
      bench = new Bench(driver, pairs.toArray());
      twin = Twins.of(driver, bench.scene, tcp);
      streams = driver.equals("serial-text") || driver.equals("j1939");
    }

    void step(SplittableRandom random) throws IOException {
      bench.answering(request -> pieces(Bench.heard(twin, request), random));
      List<byte[]> unasked = pieces(twin.tick(), random);
      if (streams && !unasked.isEmpty()) {
        bench.receive(unasked);
      } else {
        bench.step();
      }
    }

    private List<byte[]> pieces(List<byte[]> frames, SplittableRandom random) {
      List<byte[]> pieces = new ArrayList<>();
      for (byte[] frame : frames) {
        byte[] bytes = damage.apply(frame.clone());
        int cut = random.nextInt(bytes.length + 1);
        pieces.add(Arrays.copyOfRange(bytes, 0, cut));
        pieces.add(Arrays.copyOfRange(bytes, cut, bytes.length));
      }
      pieces.removeIf(piece -> piece.length == 0);
      return pieces;
    }
  }
}
