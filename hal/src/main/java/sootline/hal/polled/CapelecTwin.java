package sootline.hal.polled;

import java.nio.ByteBuffer;
import java.util.Set;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;

/** A CAP3030. It always sends a number, and only its status word says whether to believe it. */
public final class CapelecTwin extends MeterTwin {
  public CapelecTwin(Scene scene) {
    super(scene);
  }

  @Override
  byte[] answer(String request) {
    if (!Set.of("758B", "8B75", "6C94").contains(request)) {
      return hex("");
    }
    if (scene.has(Fault.REFUSING)) {
      return hex("15");
    }
    return switch (request) {
      case "758B" -> reading();
      case "8B75" -> filled(begun("8B").putShort(opacity()));
      default -> beginZero("6C");
    };
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(
        Fault.REFUSING, Fault.WARMING_UP, Fault.DIRTY_OPTICS, Fault.FAN_FAULT, Fault.SENSOR_FAULT);
  }

  private byte[] reading() {
    int status = scene.has(Fault.FAN_FAULT) ? 0x1000 : 0x0010;
    status |= scene.has(Fault.WARMING_UP) ? 0x0044 : 0;
    status |= zeroing() ? 0x0100 : 0;
    status |= scene.has(Fault.DIRTY_OPTICS) ? 0x0200 : 0;
    status |= scene.value("gas_temp") < 40 ? 0x2000 : 0;
    status |= scene.has(Fault.SENSOR_FAULT) ? 0x8000 : 0;
    ByteBuffer frame = begun("75").putShort(opacity());
    return filled(
        frame.put(celsius("gas_temp")).put(celsius("tube_temp")).putShort((short) status));
  }
}
