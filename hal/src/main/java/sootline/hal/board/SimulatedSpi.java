package sootline.hal.board;

import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import java.util.Arrays;
import java.util.Map;
import sootline.hal.board.SimulatedBoard.SpiChip;

/** Pi4J's SPI interface. Like the linuxfs provider, it tells of a failure only by returning −1. */
final class SimulatedSpi extends SpiBase {
  private final Map<Integer, SpiChip> chips;

  SimulatedSpi(SpiProvider provider, SpiConfig config, Map<Integer, SpiChip> chips) {
    super(provider, config);
    this.chips = chips;
    isOpen = true;
  }

  @Override
  public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
    SpiChip chip = chips.get(config().getChipSelect().getChipSelect());
    if (chip == null) {
      Arrays.fill(read, readOffset, readOffset + length, (byte) 0xFF);
      return length;
    }
    byte[] reply = chip.transfer(Arrays.copyOfRange(write, writeOffset, writeOffset + length));
    System.arraycopy(reply, 0, read, readOffset, reply.length);
    return reply.length == length ? length : -1;
  }

  @Override
  public int write(byte[] data, int offset, int length) {
    return transfer(data, offset, new byte[length], 0, length);
  }

  @Override
  public int write(byte value) {
    return write(new byte[] {value}, 0, 1);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    return transfer(new byte[length], 0, buffer, offset, length);
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }
}
