package sootline.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** Shows how much of a file has been read, on a terminal, once the read has lasted a while. */
final class ProgressLine implements DoubleConsumer, AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;
  private static final String ERASE = "\r\033[K";

  private final PrintWriter terminal;
  private final boolean wanted;
  private final LongSupplier nanos;
  private final long started;
  private int shown = -1;

  ProgressLine(PrintWriter terminal, boolean wanted, LongSupplier nanos) {
    this.terminal = terminal;
    this.wanted = wanted;
    this.nanos = nanos;
    this.started = nanos.getAsLong();
  }

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static ProgressLine on(PrintWriter err) {
    return new ProgressLine(err, Boolean.getBoolean("sootline.terminal"), System::nanoTime);
  }

  @Override
  public synchronized void accept(double fraction) {
    int percent = (int) (100 * fraction);
    if (wanted && percent != shown && nanos.getAsLong() - started >= QUIET_NANOS) {
      shown = percent;
      terminal.print(ERASE + "Reading the trace: " + percent + " %");
      terminal.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (shown >= 0) {
      terminal.print(ERASE);
      terminal.flush();
    }
  }
}
