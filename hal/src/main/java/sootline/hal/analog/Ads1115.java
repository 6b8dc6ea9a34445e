package sootline.hal.analog;

import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import sootline.hal.Clock;
import sootline.hal.board.Attachment;
import sootline.hal.board.Board;
import sootline.hal.source.DeviceHeld;
import sootline.input.Setting;
import sootline.input.Table;

/**
 * An ADS1115 in single-shot mode, since in continuous mode the first result after a change of input
 * is the old input's. Its set-up is read back with each result, which shows a reset or a stuck bus.
 */
record Ads1115(Board board, int bus, int address, double supplyVolts) implements Converter {
  private static final Setting ADDRESS =
      Setting.text("address", "I²C address")
          .among(List.of("0x48", "0x49", "0x4A", "0x4B"))
          .usually("0x48")
          .prominent();
  private static final Setting BUS = Setting.number("bus", "I²C bus", 0, 255).usually(1);
  private static final Setting SUPPLY =
      Setting.number("supply_v", "Supply", 2, 5.5).unit("V").usually(3.3);
  static final List<Setting> KEYS = List.of(ADDRESS, BUS, SUPPLY);

  private static final double[] RANGES_V = {6.144, 4.096, 2.048, 1.024, 0.512, 0.256};
  private static final int[] RATES_HZ = {8, 16, 32, 64, 128, 250, 475, 860};

  private static final int RESULT = 0;
  private static final int CONFIG = 1;
  private static final int START_OR_DONE = 0x8000;
  private static final int SINGLE_SHOT_NO_COMPARATOR = 0x0103;
  private static final double HEADROOM = 1.06;
  private static final double SLOWEST_OSCILLATOR = 1.1;

  /** Three transfers at 100 kHz. */
  private static final long BUS_NANOS = 1_600_000;

  private static final int DONE_POLLS = 5;

  /** Two sources on one chip would take each other's results. */
  private static final Set<Object> IN_USE = ConcurrentHashMap.newKeySet();

  static Ads1115 of(Table settings, Board board) {
    Object typed = settings.value(ADDRESS.key()).or(ADDRESS::usual).orElseThrow();
    int address =
        typed instanceof String text && text.matches("0[xX]4[89abAB]")
            ? Integer.decode(text)
            : typed instanceof Integer number ? number : 0;
    if (address < 0x48 || address > 0x4B) {
      throw ADDRESS.error(settings, "is " + typed + "; give 0x48, 0x49, 0x4A or 0x4B");
    }
    return new Ads1115(board, BUS.wholeIn(settings), address, SUPPLY.numberIn(settings));
  }

  @Override
  public String place() {
    return "the ADS1115 at 0x%02X on I2C bus %d".formatted(address, bus);
  }

  @Override
  public int pins() {
    return 4;
  }

  @Override
  public double ceilingVolts() {
    return supplyVolts;
  }

  /** Uses the slowest data rate that fits, which has the least noise. */
  @Override
  public Open open(long conversionNanos, Clock clock) throws IOException {
    int rate = 0;
    while (rate < RATES_HZ.length - 1 && longestNanos(rate) + BUS_NANOS > conversionNanos) {
      rate++;
    }
    Attachment<I2C> attachment = Attachment.i2c(board, bus, address);
    Object claim = List.of(board, bus, address);
    if (!IN_USE.add(claim)) {
      attachment.close();
      throw new DeviceHeld(place() + " is in use by another source; put its inputs in one source");
    }
    int chosen = rate;
    return new Open() {
      @Override
      public double volts(int pin, double topVolts) throws IOException {
        try {
          return convert(attachment.chip(), pin, range(topVolts), chosen, clock);
        } catch (Pi4JException e) {
          throw new IOException(place() + " does not answer; check its wiring and address", e);
        }
      }

      @Override
      public void close() {
        IN_USE.remove(claim);
        attachment.close();
      }
    };
  }

  private double convert(I2C chip, int pin, int range, int rate, Clock clock) throws IOException {
    int config =
        START_OR_DONE | (4 + pin) << 12 | range << 9 | rate << 5 | SINGLE_SHOT_NO_COMPARATOR;
    chip.write(new byte[] {CONFIG, (byte) (config >> 8), (byte) config});
    for (int poll = 0; poll < DONE_POLLS; poll++) {
      clock.sleep(longestNanos(rate));
      int shown = register(chip, CONFIG);
      if ((shown | START_OR_DONE) != config) {
        throw new IOException(
            place() + " lost its settings; check its supply, and that nothing else uses it");
      }
      if (shown == config) {
        short code = (short) register(chip, RESULT);
        double volts = code * RANGES_V[range] / 32_768;
        boolean clipped = code == Short.MAX_VALUE || code == Short.MIN_VALUE || volts > supplyVolts;
        return clipped ? CLIPPED : volts;
      }
    }
    throw new IOException(place() + " never ends a conversion; switch it off and on");
  }

  /** Always names the register: a pointer left on the set-up reads as a believable voltage. */
  private int register(I2C chip, int register) throws IOException {
    byte[] word = new byte[2];
    if (chip.readRegister(register, word, 0, 2) != 2) {
      throw new IOException(place() + " gave a short reply; check its wiring");
    }
    return (word[0] & 0xFF) << 8 | (word[1] & 0xFF);
  }

  private static int range(double topVolts) {
    int range = RANGES_V.length - 1;
    while (range > 0 && RANGES_V[range] < HEADROOM * topVolts) {
      range--;
    }
    return range;
  }

  private static long longestNanos(int rate) {
    return Math.round(1e9 * SLOWEST_OSCILLATOR / RATES_HZ[rate]);
  }
}
