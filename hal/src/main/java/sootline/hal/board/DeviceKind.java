package sootline.hal.board;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The device files that instruments are reached through, and what it takes to use them. */
public enum DeviceKind {
  SERIAL("serial port", "tty(USB|ACM|AMA|S)\\d+", "dialout", "plug its adapter in"),
  I2C("I2C bus", "i2c-\\d+", "i2c", "set dtparam=i2c_arm=on in config.txt, and load i2c-dev"),
  SPI("SPI device", "spidev\\d+\\.\\d+", "spi", "set dtparam=spi=on in config.txt"),
  GPIO("GPIO chip", "gpiochip\\d+", "gpio", "pins need a Raspberry Pi");

  private final String title;
  private final String names;
  private final String group;
  private final String cure;

  DeviceKind(String title, String names, String group, String cure) {
    this.title = title;
    this.names = names;
    this.group = group;
    this.cure = cure;
  }

  public String title() {
    return title;
  }

  /** The files of this kind in a folder such as {@code /dev}. */
  public List<Path> list(Path devices) throws IOException {
    try (Stream<Path> files = Files.list(devices)) {
      return files.filter(file -> file.getFileName().toString().matches(names)).sorted().toList();
    }
  }

  /** Why this user cannot use the file, with the cure. The file is not opened. */
  public Optional<String> problem(Path file) {
    if (!Files.exists(file)) {
      return Optional.of("this board has no " + title + " " + file + "; " + cure);
    }
    return Files.isReadable(file) && Files.isWritable(file)
        ? Optional.empty()
        : Optional.of(file + ": permission denied; add this user to the " + group + " group");
  }

  void require(Path file) throws IOException {
    Optional<String> problem = problem(file);
    if (problem.isPresent()) {
      throw new IOException(problem.get());
    }
  }
}
