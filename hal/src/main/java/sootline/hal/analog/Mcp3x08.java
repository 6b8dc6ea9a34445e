package sootline.hal.analog;

import com.pi4j.io.spi.Spi;
import java.io.IOException;
import java.util.List;
import sootline.hal.Clock;
import sootline.hal.board.Attachment;
import sootline.hal.board.Board;
import sootline.input.Setting;
import sootline.input.Table;

/** An MCP3008 (10 bits) or MCP3208 (12 bits). Each sends a zero bit and then its result. */
record Mcp3x08(Board board, int bits, int bus, int chipSelect, double referenceVolts)
    implements Converter {
  private static final Setting BUS = Setting.number("bus", "SPI bus", 0, 6).usually(0);
  private static final Setting CHIP_SELECT =
      Setting.number("chip_select", "Chip select", 0, 2).usually(0).prominent();
  private static final Setting REFERENCE =
      Setting.number("reference_v", "Reference", 0.25, 5.5).unit("V").usually(3.3);
  static final List<Setting> KEYS = List.of(BUS, CHIP_SELECT, REFERENCE);

  private static final int START_SINGLE_ENDED = 0b11000;

  static Mcp3x08 of(Table settings, Board board, int bits) {
    return new Mcp3x08(
        board,
        bits,
        BUS.wholeIn(settings),
        CHIP_SELECT.wholeIn(settings),
        REFERENCE.numberIn(settings));
  }

  @Override
  public String place() {
    return "the %s on SPI %d.%d".formatted(bits == 10 ? "MCP3008" : "MCP3208", bus, chipSelect);
  }

  @Override
  public int pins() {
    return 8;
  }

  @Override
  public double ceilingVolts() {
    return referenceVolts;
  }

  @Override
  public Open open(long conversionNanos, Clock clock) throws IOException {
    Attachment<Spi> attachment = Attachment.spi(board, bus, chipSelect);
    return new Open() {
      @Override
      public double volts(int pin, double topVolts) throws IOException {
        return convert(attachment.chip(), pin);
      }

      @Override
      public void close() {
        attachment.close();
      }
    };
  }

  private double convert(Spi chip, int pin) throws IOException {
    // Placed so that the result ends with the third byte, after a sampling clock and the zero bit.
    int command = (START_SINGLE_ENDED | pin) << (bits + 2);
    byte[] sent = {(byte) (command >> 16), (byte) (command >> 8), 0};
    byte[] got = new byte[3];
    if (chip.transfer(sent, 0, got, 0, 3) != 3) {
      throw new IOException("the transfer to " + place() + " failed; see the kernel's log");
    }
    int reply = (got[0] & 0xFF) << 16 | (got[1] & 0xFF) << 8 | (got[2] & 0xFF);
    if ((reply >> bits & 1) != 0) {
      throw new IOException(place() + " does not answer; check its wiring and chip_select");
    }
    // With no pull-up on the data line a missing chip reads as 0 V, which is clean exhaust.
    if (reply == 0) {
      return UNPROVEN;
    }
    int top = (1 << bits) - 1;
    return (reply & top) == top ? CLIPPED : (reply & top) * referenceVolts / (top + 1);
  }
}
