package sootline.hal.polled;

import java.nio.ByteBuffer;
import java.util.Set;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/** An NHT-6 or MQY-200. It starts in its menu, and refuses to read until it is in live mode. */
public final class NanhuaTwin extends MeterTwin {
  private static final String REFUSED = "15";

  private final String read;
  private final String zero;
  private boolean live;

  private NanhuaTwin(Scene scene, String read, String zero) {
    super(scene);
    this.read = read;
    this.zero = zero;
  }

  public static Twin nht6(Scene scene) {
    return new NanhuaTwin(scene, "A55B", "A45C");
  }

  public static Twin mqy200(Scene scene) {
    return new NanhuaTwin(scene, "A65A", "A25E");
  }

  @Override
  byte[] answer(String request) {
    boolean cold = scene.has(Fault.WARMING_UP);
    boolean willing = !cold && !scene.has(Fault.REFUSING);
    live &= !cold;
    if (request.equals("A15F")) {
      return hex(cold ? "A100" : live ? "A101" : "A1FF");
    }
    if (request.equals("A0015F")) {
      live |= willing;
      return hex(willing ? "A0" : REFUSED);
    }
    if (request.equals(zero)) {
      return willing && live ? beginZero(zero.substring(0, 2)) : hex(REFUSED);
    }
    if (request.equals(read)) {
      return willing && live ? reading() : hex(REFUSED);
    }
    return hex("");
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(Fault.REFUSING, Fault.WARMING_UP);
  }

  private byte[] reading() {
    boolean probe = !Double.isNaN(scene.value("oil_temp"));
    ByteBuffer frame = begun(read.substring(0, 2));
    frame.putShort(opacity()).putShort(absorption()).putShort(speed());
    return filled(frame.putShort((short) (probe ? scene.counts("oil_temp", 273, 1, 999) : -1)));
  }
}
