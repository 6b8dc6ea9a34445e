package sootline.hal.analog;

import java.io.IOException;
import sootline.hal.Clock;

/** A configured converter chip. */
interface Converter {
  /** The reading of an input that is at or beyond the end of the chip's range. */
  double CLIPPED = Double.POSITIVE_INFINITY;

  /** The reading of an input that cannot be told from a missing chip. */
  double UNPROVEN = Double.NEGATIVE_INFINITY;

  String place();

  int pins();

  /** The highest voltage that a pin can measure. */
  double ceilingVolts();

  /** Opens the chip, for conversions that may take this long each. */
  Open open(long conversionNanos, Clock clock) throws IOException;

  /** The chip in use. */
  interface Open extends AutoCloseable {
    /** Converts one pin, whose signal is at most {@code topVolts} while it is sound. */
    double volts(int pin, double topVolts) throws IOException;

    @Override
    void close();
  }
}
