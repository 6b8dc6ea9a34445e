package sootline.hal.board;

import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CBase;
import com.pi4j.io.i2c.I2CBus;
import com.pi4j.io.i2c.I2CBusBase;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Callable;
import sootline.hal.board.SimulatedBoard.I2cChip;

/** Pi4J's I²C interface, reduced to the plain writes and reads that a chip sees. */
final class SimulatedI2c extends I2CBase<I2CBus> {
  private final Map<Integer, I2cChip> chips;

  SimulatedI2c(I2CProvider provider, I2CConfig config, Map<Integer, I2cChip> chips) {
    super(
        provider,
        config,
        new I2CBusBase(config) {
          @Override
          public <R> R execute(I2C device, Callable<R> action) {
            return _execute(device, action);
          }
        });
    this.chips = chips;
  }

  @Override
  public int write(byte[] data, int offset, int length) {
    chip().written(Arrays.copyOfRange(data, offset, offset + length));
    return length;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    byte[] bytes = new byte[length];
    chip().read(bytes);
    System.arraycopy(bytes, 0, buffer, offset, length);
    return length;
  }

  @Override
  public int write(byte value) {
    return write(new byte[] {value}, 0, 1);
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    read(one, 0, 1);
    return one[0] & 0xFF;
  }

  @Override
  public int writeRegister(byte[] register, byte[] data, int offset, int length) {
    write(
        ByteBuffer.allocate(register.length + length)
            .put(register)
            .put(data, offset, length)
            .array());
    return length;
  }

  @Override
  public int writeRegister(int register, byte[] data, int offset, int length) {
    return writeRegister(new byte[] {(byte) register}, data, offset, length);
  }

  @Override
  public int writeRegister(int register, byte value) {
    return writeRegister(register, new byte[] {value}, 0, 1);
  }

  @Override
  public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
    write(register);
    return read(buffer, offset, length);
  }

  @Override
  public int readRegister(int register, byte[] buffer, int offset, int length) {
    return readRegister(new byte[] {(byte) register}, buffer, offset, length);
  }

  @Override
  public int readRegister(int register) {
    write((byte) register);
    return read();
  }

  private I2cChip chip() {
    I2cChip chip = chips.get(config().device());
    if (chip == null) {
      throw new Pi4JException("Remote I/O error");
    }
    return chip;
  }
}
