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
 * A stack monitor at unit 1 with three holding registers: opacity in 0.1 %, gas temperature in °C,
 * and a status word whose bit 0 is warming up and bit 1 dirty optics.
 */
public final class ModbusTwin implements Twin {
  private static final int UNIT = 1;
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
    if (request.get() != UNIT || !envelope.intact(heard, 0, heard.length)) {
      return List.of();
    }
    ModbusResponse response = answer(request.get() & 0x7F, request.getChar(), request.getChar());
    response.setUnitID(UNIT);
    response.setTransactionID(request.getChar(0));
    Arrays.fill(heard, (byte) -1);
    return List.of(envelope.wrap(response));
  }

  @Override
  public Set<Fault> faults() {
    return Set.of(Fault.REFUSING, Fault.WARMING_UP, Fault.DIRTY_OPTICS);
  }

  private ModbusResponse answer(int function, int address, int count) {
    int[] words = {
      (int) Math.round(10 * scene.value("opacity")),
      (int) Math.round(scene.value("gas_temp")),
      (scene.has(Fault.WARMING_UP) ? 1 : 0) | (scene.has(Fault.DIRTY_OPTICS) ? 2 : 0)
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
            .mapToObj(SimpleRegister::new)
            .toArray(SimpleRegister[]::new));
  }
}
