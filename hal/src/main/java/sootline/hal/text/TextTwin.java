package sootline.hal.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/** A meter that sends opacity, speed, throttle and torque on a line, 50 times a second. */
public final class TextTwin implements Twin {
  public static final List<String> FIELDS = List.of("opacity", "speed", "throttle", "torque");

  private final Scene scene;

  public TextTwin(Scene scene) {
    this.scene = scene;
  }

  @Override
  public List<byte[]> hear(byte next) {
    return List.of();
  }

  @Override
  public List<byte[]> tick() {
    Object[] values = FIELDS.stream().map(scene::value).toArray();
    String line =
        scene.has(Fault.REFUSING)
            ? "NOT READY\r\n"
            : String.format(Locale.ROOT, "%.1f,%.0f,%.0f,%.0f\r\n", values);
    return List.of(line.getBytes(StandardCharsets.US_ASCII));
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(Fault.REFUSING);
  }
}
