package sootline.hal.analog;

import java.util.function.IntToDoubleFunction;
import sootline.hal.Clock;
import sootline.hal.board.SimulatedBoard;

/** An ADS1115's registers. Its oscillator is 8 % slow, and a result is old until it is done. */
public final class Ads1115Twin implements SimulatedBoard.I2cChip {
  private static final int AT_POWER_UP = 0x0583;
  private static final double[] RANGES_V = {6.144, 4.096, 2.048, 1.024, 0.512, 0.256, 0.256, 0.256};
  private static final int[] RATES_HZ = {8, 16, 32, 64, 128, 250, 475, 860};

  private final Clock clock;
  private final IntToDoubleFunction pinVolts;
  private int pointer;
  private int config = AT_POWER_UP;
  private int result;
  private boolean converting;
  private long doneNanos;
  private boolean hung;

  public Ads1115Twin(Clock clock, IntToDoubleFunction pinVolts) {
    this.clock = clock;
    this.pinVolts = pinVolts;
  }

  /** A dip in the supply. */
  public synchronized void reset() {
    pointer = 0;
    config = AT_POWER_UP;
    result = 0;
    converting = false;
  }

  /** While hung, it ends no conversion. */
  public synchronized void hang(boolean now) {
    hung = now;
  }

  @Override
  public synchronized void written(byte[] bytes) {
    settle();
    pointer = bytes[0] & 3;
    if (pointer == 1 && bytes.length == 3) {
      config = (bytes[1] & 0x7F) << 8 | (bytes[2] & 0xFF);
      if (bytes[1] < 0 && !converting) {
        converting = true;
        doneNanos = clock.nanos() + Math.round(1.08e9 / RATES_HZ[config >> 5 & 7]);
      }
    }
  }

  @Override
  public synchronized void read(byte[] into) {
    settle();
    int word = pointer == 0 ? result : config | (converting ? 0 : 0x8000);
    for (int i = 0; i < into.length; i++) {
      into[i] = (byte) (i % 2 == 0 ? word >> 8 : word);
    }
  }

  private void settle() {
    if (converting && !hung && clock.nanos() - doneNanos >= 0) {
      converting = false;
      long code = Math.round(32_768 * inputVolts(config >> 12) / RANGES_V[config >> 9 & 7]);
      result = (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, code));
    }
  }

  private double inputVolts(int multiplexer) {
    return switch (multiplexer) {
      case 0 -> pinVolts.applyAsDouble(0) - pinVolts.applyAsDouble(1);
      case 1, 2, 3 -> pinVolts.applyAsDouble(multiplexer - 1) - pinVolts.applyAsDouble(3);
      default -> pinVolts.applyAsDouble(multiplexer - 4);
    };
  }
}
