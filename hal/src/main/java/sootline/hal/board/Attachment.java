package sootline.hal.board;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CProvider;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiMode;
import com.pi4j.io.spi.SpiProvider;
import com.pi4j.provider.Provider;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * One chip on a bus. Each has a Pi4J context of its own, with one provider and no search for
 * plug-ins, so that closing it closes the bus's file and a reopening starts clean.
 */
public final class Attachment<T> implements AutoCloseable {
  private static final int SPI_HZ = 1_000_000;

  private final Context context;
  private final T chip;
  private final Consumer<T> closeChip;

  private Attachment(Context context, T chip, Consumer<T> closeChip) {
    this.closeChip = closeChip;
    this.context = context;
    this.chip = chip;
  }

  public static Attachment<I2C> i2c(Board board, int bus, int address) throws IOException {
    I2CProvider provider = board.i2c(bus);
    return open(
        provider,
        "I2C bus " + bus,
        I2C::close,
        pi4j -> provider.create(I2C.newConfigBuilder(pi4j).bus(bus).device(address).build()));
  }

  public static Attachment<Spi> spi(Board board, int bus, int chipSelect) throws IOException {
    SpiProvider provider = board.spi(bus, chipSelect);
    return open(
        provider,
        "SPI bus " + bus,
        Spi::close,
        pi4j ->
            provider.create(
                Spi.newConfigBuilder(pi4j)
                    .bus(bus)
                    .channel(chipSelect)
                    .mode(SpiMode.MODE_0)
                    .baud(SPI_HZ)
                    .build()));
  }

  public T chip() {
    return chip;
  }

  @Override
  public void close() {
    // Shutting a context down leaves the file of an SPI device open.
    closeChip.accept(chip);
    context.shutdown();
  }

  private static <T> Attachment<T> open(
      Provider<?, ?, ?> provider, String bus, Consumer<T> close, Function<Context, T> create)
      throws IOException {
    Context context = Pi4J.newContextBuilder().noAutoDetect().add(provider).build();
    try {
      return new Attachment<>(context, create.apply(context), close);
    } catch (RuntimeException | LinkageError e) {
      context.shutdown();
      throw new IOException(
          bus + " cannot be opened through Pi4J (" + e + "); check that this is an ARM board", e);
    }
  }
}
