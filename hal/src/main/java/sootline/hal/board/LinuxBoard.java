package sootline.hal.board;

import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.plugin.linuxfs.provider.i2c.LinuxFsI2CProvider;
import com.pi4j.plugin.linuxfs.provider.spi.LinuxFsSpiProvider;
import java.io.IOException;
import java.nio.file.Path;
import sootline.hal.can.CanLink;
import sootline.hal.can.KernelCan;

/** The board that we run on. Each provider is named here, so no mock can stand in for it. */
public final class LinuxBoard implements Board {
  private final Path devices;

  /** Takes the folder of device files, which is {@code /dev}. */
  public LinuxBoard(Path devices) {
    this.devices = devices;
  }

  @Override
  public I2CProvider i2c(int bus) throws IOException {
    DeviceKind.I2C.require(devices.resolve("i2c-" + bus));
    return LinuxFsI2CProvider.newInstance();
  }

  @Override
  public SpiProvider spi(int bus, int chipSelect) throws IOException {
    DeviceKind.SPI.require(devices.resolve("spidev" + bus + "." + chipSelect));
    return LinuxFsSpiProvider.newInstance();
  }

  @Override
  public CanLink can(String name) throws IOException {
    return KernelCan.open(name);
  }

  @Override
  public Input input(int pin, boolean pullUp) throws IOException {
    requireGpio();
    return GpiodPin.input(pin, pullUp);
  }

  @Override
  public Edges edges(int pin, boolean pullUp) throws IOException {
    requireGpio();
    return GpiodPin.edges(pin, pullUp);
  }

  @Override
  public Output output(int pin, boolean high) throws IOException {
    requireGpio();
    return GpiodPin.output(pin, high);
  }

  /** libgpiod opens every chip to find the header's, and Pi4J does not survive a refusal. */
  private void requireGpio() throws IOException {
    DeviceKind.GPIO.require(devices.resolve("gpiochip0"));
    for (Path chip : DeviceKind.GPIO.list(devices)) {
      DeviceKind.GPIO.require(chip);
    }
  }
}
