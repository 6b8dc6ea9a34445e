package sootline.hal.board;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.GpioLineEvent;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * A pin through Pi4J's gpiod binding. The provider above that binding is passed over: it drops the
 * kernel's time stamps, which a tachometer needs, and cannot give one pin back.
 */
final class GpiodPin implements Board.Input, Board.Edges, Board.Output {
  private static final String CONSUMER = "sootline";
  private static final GpioDContext CHIP = GpioDContext.getInstance();

  private final GpioLine line;
  private final GpioLineEvent event = CHIP.openLineEvent();
  private boolean closed;

  private GpiodPin(GpioLine line) {
    this.line = line;
  }

  static Board.Input input(int pin, boolean pullUp) throws IOException {
    return take(pin, line -> line.requestInputFlags(CONSUMER, bias(pullUp)));
  }

  static Board.Edges edges(int pin, boolean pullUp) throws IOException {
    return take(pin, line -> line.requestRisingEdgeEventsFlags(CONSUMER, bias(pullUp)));
  }

  static Board.Output output(int pin, boolean high) throws IOException {
    return take(pin, line -> line.requestOutput(CONSUMER, high ? 1 : 0));
  }

  @Override
  public boolean high() throws IOException {
    try {
      return line.getValue() == 1;
    } catch (GpioDException e) {
      throw failed(e);
    }
  }

  @Override
  public long next(long waitNanos) throws IOException {
    try {
      return line.eventWait(waitNanos) ? line.eventRead(event).getTimeNs() : NONE;
    } catch (GpioDException e) {
      throw failed(e);
    }
  }

  @Override
  public void set(boolean high) throws IOException {
    try {
      line.setValue(high ? 1 : 0);
    } catch (GpioDException e) {
      throw failed(e);
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      CHIP.closeLine(line);
      CHIP.closeLineEvent(event);
    }
  }

  private static synchronized GpiodPin take(int pin, Consumer<GpioLine> request)
      throws IOException {
    Pi4jModel.requireRaspberryPi();
    try {
      CHIP.initialize();
      GpioLine line = CHIP.getOrOpenLine(pin);
      if (line.isRequested()) {
        throw new IOException("GPIO " + pin + " is named twice; give each use its own pin");
      }
      request.accept(line);
      return new GpiodPin(line);
    } catch (GpioDException | IllegalStateException e) {
      throw new IOException(
          "GPIO %d cannot be taken (%s); 'gpioinfo' shows what holds it"
              .formatted(pin, e.getMessage()),
          e);
    }
  }

  private static int bias(boolean pullUp) {
    return (pullUp ? LineRequestFlag.BIAS_PULL_UP : LineRequestFlag.BIAS_PULL_DOWN).getVal();
  }

  private IOException failed(GpioDException cause) {
    return new IOException(
        "GPIO " + line.getOriginalOffset() + " failed; see the kernel's log", cause);
  }
}
