package sootline.hal.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/**
 * A meter that sends opacity, speed, throttle and torque on a line, 50 times a second. Once it has
 * heard a "?", it sends a line only for each of those.
 */
public final class TextTwin implements Twin {
  public static final List<String> FIELDS = List.of("opacity", "speed", "throttle", "torque");

  private final Scene scene;
  private boolean polled;

  public TextTwin(Scene scene) {
    this.scene = scene;
  }

  @Override
  public List<byte[]> hear(byte next) {
    polled |= next == '?';
    return next == '?' ? line() : List.of();
  }

  @Override
  public List<byte[]> tick() {
    return polled ? List.of() : line();
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(Fault.REFUSING, Fault.NO_VALUE, Fault.FRAMED, Fault.SIGN_APART);
  }

  private List<byte[]> line() {
    StringJoiner values = new StringJoiner(",").add(scene.printed("%.1f", scene.printedOpacity()));
    FIELDS.stream().skip(1).forEach(name -> values.add(scene.printed("%.0f", scene.value(name))));
    String text = scene.has(Fault.REFUSING) ? "NOT READY" : values.toString();
    String line = scene.has(Fault.FRAMED) ? "\2" + text + "\3" : text + "\r\n";
    return List.of(line.getBytes(StandardCharsets.US_ASCII));
  }
}
