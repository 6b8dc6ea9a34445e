package sootline.hal.polled;

import java.nio.ByteBuffer;
import java.util.Set;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;

/** An FLB-100. It stays silent on a bad frame, and sends zeros until it is warm and live. */
public final class FuliTwin extends MeterTwin {
  private boolean live;

  public FuliTwin(Scene scene) {
    super(scene);
  }

  @Override
  byte[] answer(String request) {
    boolean cold = scene.has(Fault.WARMING_UP);
    boolean refusing = scene.has(Fault.REFUSING);
    live &= !cold;
    return switch (request) {
      case "020401F9" -> hex(cold ? "060701020000" : live ? "060701040000" : "060701000000");
      case "020406F4" -> {
        live |= !cold && !refusing;
        yield hex(cold || refusing ? "150406" : "060406");
      }
      case "020405F5" -> refusing ? hex("150405") : beginZero("060405");
      case "020402F8" -> refusing ? hex("150402") : reading();
      default -> hex("");
    };
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(Fault.REFUSING, Fault.WARMING_UP);
  }

  private byte[] reading() {
    ByteBuffer frame = begun("060D02");
    frame.putShort(live ? absorption() : 0).putShort(live ? opacity() : 0).put(celsius("gas_temp"));
    return filled(frame.putShort((short) scene.counts("oil_temp", 0, 0.1, 9999)).putShort(speed()));
  }
}
