package sootline.hal.board;

import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.io.i2c.I2CProviderBase;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.io.spi.SpiProviderBase;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import sootline.hal.Clock;
import sootline.hal.can.CanLink;
import sootline.hal.can.SimulatedCan;

/** A board with one I²C and one SPI bus, onto which twins of chips are put, pins, and CAN. */
public final class SimulatedBoard implements Board {
  private final Clock clock;
  private final Map<Integer, I2cChip> i2cChips = new ConcurrentHashMap<>();
  private final Map<Integer, SpiChip> spiChips = new ConcurrentHashMap<>();
  private final Map<Integer, SimulatedPin> pins = new ConcurrentHashMap<>();
  private final Map<String, SimulatedCan> canInterfaces = new ConcurrentHashMap<>();

  /** A chip's side of the two kinds of I²C transfer. */
  public interface I2cChip {
    void written(byte[] bytes);

    void read(byte[] into);
  }

  /** A chip's side of one SPI transfer. */
  @FunctionalInterface
  public interface SpiChip {
    /** The bytes that it sends back, or none if the transfer fails in the kernel. */
    byte[] transfer(byte[] sent);
  }

  public SimulatedBoard(Clock clock) {
    this.clock = clock;
  }

  /** The chips by address. An empty address does not acknowledge. */
  public Map<Integer, I2cChip> i2cChips() {
    return i2cChips;
  }

  /** The chips by chip select. With none, the data line floats high. */
  public Map<Integer, SpiChip> spiChips() {
    return spiChips;
  }

  public SimulatedPin pin(int number) {
    return pins.computeIfAbsent(number, key -> new SimulatedPin(key, clock));
  }

  public SimulatedCan canInterface(String name) {
    return canInterfaces.computeIfAbsent(name, key -> new SimulatedCan(key, clock));
  }

  @Override
  public CanLink can(String name) throws IOException {
    return canInterface(name).open();
  }

  @Override
  public I2CProvider i2c(int bus) {
    return new I2CProviderBase("simulated-i2c") {
      @Override
      public I2C create(I2CConfig config) {
        return new SimulatedI2c(this, config, i2cChips);
      }
    };
  }

  @Override
  public SpiProvider spi(int bus, int chipSelect) {
    return new SpiProviderBase("simulated-spi") {
      @Override
      public Spi create(SpiConfig config) {
        return new SimulatedSpi(this, config, spiChips);
      }
    };
  }

  @Override
  public Input input(int pin, boolean pullUp) throws IOException {
    return pin(pin).take(pullUp);
  }

  @Override
  public Edges edges(int pin, boolean pullUp) throws IOException {
    return pin(pin).take(pullUp);
  }

  @Override
  public Output output(int pin, boolean high) throws IOException {
    return pin(pin).take(high);
  }
}
