package sootline.hal.modbus;

import com.ghgande.j2mod.modbus.msg.ModbusMessageImpl;
import com.ghgande.j2mod.modbus.util.ModbusUtil;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** What is put around a message: a CRC after it, or a header with a transaction number before. */
enum Wrapping {
  RTU(0, 2),
  TCP(6, 0);

  final int headBytes;
  final int tailBytes;

  Wrapping(int headBytes, int tailBytes) {
    this.headBytes = headBytes;
    this.tailBytes = tailBytes;
  }

  byte[] wrap(ModbusMessageImpl message) {
    byte[] data = message.getMessage();
    ByteBuffer frame = ByteBuffer.allocate(headBytes + 2 + data.length + tailBytes);
    if (this == TCP) {
      frame.putShort((short) message.getTransactionID()).putInt(2 + data.length);
    }
    frame.put((byte) message.getUnitID()).put((byte) message.getFunctionCode()).put(data);
    if (this == RTU) {
      int[] crc = ModbusUtil.calculateCRC(frame.array(), 0, frame.position());
      frame.put((byte) crc[0]).put((byte) crc[1]);
    }
    return frame.array();
  }

  /** Whether the CRC, or the header's protocol and length, agree with a frame of this length. */
  boolean intact(byte[] bytes, int at, int length) {
    if (this == TCP) {
      return ByteBuffer.wrap(bytes).getInt(at + 2) == length - headBytes;
    }
    // j2mod takes the third argument for an end, not a length, so the frame must start at 0.
    byte[] frame = Arrays.copyOfRange(bytes, at, at + length);
    int[] crc = ModbusUtil.calculateCRC(frame, 0, length - tailBytes);
    return frame[length - 2] == (byte) crc[0] && frame[length - 1] == (byte) crc[1];
  }
}
