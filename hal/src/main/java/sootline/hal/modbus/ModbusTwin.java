package sootline.hal.modbus;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.msg.ExceptionResponse;
import com.ghgande.j2mod.modbus.msg.ModbusResponse;
import com.ghgande.j2mod.modbus.msg.ReadMultipleRegistersResponse;
import com.ghgande.j2mod.modbus.procimg.SimpleRegister;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import sootline.hal.twin.Fault;
import sootline.hal.twin.Scene;
import sootline.hal.twin.Twin;

/**
 * A stack monitor at unit 1. Its holding registers are 0, opacity in 0.1 %; 1, gas temperature in
 * °C; 2, a status word whose bit 0 is warming up and bit 1 dirty optics; and 3 and 4, opacity as a
 * float. Unit 2 is a second monitor on the same line, which measures {@code opacity2}.
 */
public final class ModbusTwin implements Twin {
  private static final int NO_VALUE = 0x7FFF;
  private static final int READ_REQUEST_BYTES = 6;

  private final Scene scene;
  private final Wrapping envelope;
  private final byte[] heard;

  public ModbusTwin(Scene scene, boolean tcp) {
    this.scene = scene;
    envelope = tcp ? Wrapping.TCP : Wrapping.RTU;
    heard = new byte[envelope.headBytes + READ_REQUEST_BYTES + envelope.tailBytes];
  }

  @Override
  public List<byte[]> hear(byte next) {
    System.arraycopy(heard, 1, heard, 0, heard.length - 1);
    heard[heard.length - 1] = next;
    ByteBuffer request = ByteBuffer.wrap(heard).position(envelope.headBytes);
    int unit = request.get();
    if ((unit != 1 && unit != 2) || !envelope.intact(heard, 0, heard.length)) {
      return List.of();
    }
    ModbusResponse response =
        answer(
            unit == 1 ? "opacity" : "opacity2",
            request.get() & 0x7F,
            request.getChar(),
            request.getChar());
    response.setUnitID(unit);
    response.setTransactionID(request.getChar(0));
    Arrays.fill(heard, (byte) -1);
    return List.of(envelope.wrap(response));
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(
        Fault.REFUSING,
        Fault.WARMING_UP,
        Fault.DIRTY_OPTICS,
        Fault.NO_VALUE,
        Fault.SWAPPED_WORDS,
        Fault.SWAPPED_BYTES);
  }

  private ModbusResponse answer(String channel, int function, int address, int count) {
    int bits = Float.floatToIntBits((float) scene.value(channel));
    bits = scene.has(Fault.SWAPPED_WORDS) ? Integer.rotateLeft(bits, 16) : bits;
    int[] words = {
      scene.has(Fault.NO_VALUE) ? NO_VALUE : (int) Math.round(10 * scene.value(channel)),
      (int) Math.round(scene.value("gas_temp")),
      (scene.has(Fault.WARMING_UP) ? 1 : 0) | (scene.has(Fault.DIRTY_OPTICS) ? 2 : 0),
      bits >>> 16,
      bits & 0xFFFF
    };
    if (function != Modbus.READ_MULTIPLE_REGISTERS) {
      return new ExceptionResponse(function, Modbus.ILLEGAL_FUNCTION_EXCEPTION);
    }
    if (scene.has(Fault.REFUSING)) {
      return new ExceptionResponse(function, Modbus.SLAVE_BUSY_EXCEPTION);
    }
    if (count == 0 || address + count > words.length) {
      return new ExceptionResponse(function, Modbus.ILLEGAL_ADDRESS_EXCEPTION);
    }
    return new ReadMultipleRegistersResponse(
        Arrays.stream(words, address, address + count)
            .map(
                word -> scene.has(Fault.SWAPPED_BYTES) ? Character.reverseBytes((char) word) : word)
            .mapToObj(SimpleRegister::new)
            .toArray(SimpleRegister[]::new));
  }
}
