package sootline.hal.source;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import sootline.input.Table;

/** How an instrument's number becomes a channel's value: raw × scale + offset, then to opacity. */
public record Signal(Channel channel, double scale, double offset, DoubleUnaryOperator toChannel) {
  private static final double MOST_SMOKE = 1000;

  /** Reads {@code channel}, {@code scale}, {@code offset} and {@code quantity}. */
  public static Signal of(Table signal, Table source) {
    Channel channel = Channel.named(signal, "channel", signal.text("channel").orElse("opacity"));
    double scale = signal.number("scale", -1e9, 1e9).orElse(1);
    if (scale == 0) {
      throw signal.error("scale", "is 0, which hides every reading; give the value of one count");
    }
    double offset = signal.number("offset", -1e9, 1e9).orElse(0);
    return new Signal(channel, scale, offset, Measurand.of(signal, channel).toOpacity(source));
  }

  public static List<String> channels(List<Signal> signals) {
    return signals.stream().map(signal -> signal.channel.name()).toList();
  }

  public double value(double raw) {
    return toChannel.applyAsDouble(scaled(raw));
  }

  public double scaled(double raw) {
    return raw * scale + offset;
  }

  /** Whether a true reading could be this. A huge k is not, though it gives an opacity of 100 %. */
  public boolean possible(double raw) {
    return channel.possible(value(raw)) && !(channel.isOpacity() && scaled(raw) > MOST_SMOKE);
  }
}
