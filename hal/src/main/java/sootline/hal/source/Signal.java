package sootline.hal.source;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import sootline.input.Setting;
import sootline.input.Table;

/** How an instrument's number becomes a channel's value: raw × scale + offset, then to opacity. */
public record Signal(Channel channel, double scale, double offset, DoubleUnaryOperator toChannel) {
  private static final Setting SCALE =
      Setting.number("scale", "Scale", -1e9, 1e9)
          .usually(1)
          .hint("The value of one count.")
          .prominent();
  private static final Setting OFFSET = Setting.number("offset", "Offset", -1e9, 1e9).usually(0);
  public static final List<Setting> KEYS = List.of(Channel.ONE, SCALE, OFFSET, Measurand.KEY);

  private static final double MOST_SMOKE = 1000;

  public static Signal of(Table signal, Table source) {
    Channel channel = Channel.in(signal);
    double scale = SCALE.numberIn(signal);
    if (scale == 0) {
      throw SCALE.error(signal, "is 0, which hides every reading; give the value of one count");
    }
    double offset = OFFSET.numberIn(signal);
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
