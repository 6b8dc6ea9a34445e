package sootline.hal.board;

import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.io.spi.SpiProvider;
import java.io.IOException;
import sootline.hal.can.CanLink;

/** The buses and pins of a board. Where one is missing, the error says so and gives the cure. */
public interface Board {
  I2CProvider i2c(int bus) throws IOException;

  SpiProvider spi(int bus, int chipSelect) throws IOException;

  /** Opens a CAN interface, such as {@code can0}, to read it. */
  CanLink can(String name) throws IOException;

  /** Takes a pin, by its GPIO number, as an input that is pulled up or down. */
  Input input(int pin, boolean pullUp) throws IOException;

  /** Takes a pin as an input whose rising edges the kernel stamps with the time. */
  Edges edges(int pin, boolean pullUp) throws IOException;

  /** Takes a pin as an output that has this level from its first instant. */
  Output output(int pin, boolean high) throws IOException;

  /** A pin that this process holds until it closes it. */
  interface Pin extends AutoCloseable {
    @Override
    void close();
  }

  /** A pin to read. */
  interface Input extends Pin {
    boolean high() throws IOException;
  }

  /** A pin that counts. */
  interface Edges extends Pin {
    long NONE = Long.MIN_VALUE;

    /** The time of the oldest unread edge, or {@link #NONE} if none comes within the wait. */
    long next(long waitNanos) throws IOException;
  }

  /** A pin to drive. */
  interface Output extends Pin {
    void set(boolean high) throws IOException;
  }
}
