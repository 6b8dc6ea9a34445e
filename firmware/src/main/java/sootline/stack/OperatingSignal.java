package sootline.stack;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import sootline.input.BadInput;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.stack.Slots.Operating;

/** A channel that tells whether the source operates: it does while the value is over a level. */
public record OperatingSignal(String channel, double above) {
  /** The channel of 0 and 1 that is made for this. */
  public static final String CHANNEL = "operating";

  /** Over a cranking speed, and under a locomotive's low idle. */
  private static final double RUNNING_RPM = 200;

  /** The channel {@code operating}, or else the engine's speed. */
  public static Optional<String> usualAmong(List<String> channels) {
    return Stream.of(CHANNEL, Channels.SPEED).filter(channels::contains).findFirst();
  }

  /** A channel that nobody has named. A level that was meant for the speed would hide all smoke. */
  public static OperatingSignal found(String channel, OptionalDouble above) {
    OperatingSignal signal = of(channel, above);
    if (channel.equals(CHANNEL) && signal.above >= 1) {
      throw new BadInput(
          ("the operating signal is 0 or 1, and is never over %s; leave out stack.operating_above"
                  + " or --operating-above, or have a unit's stack.operating_channel name the channel")
              .formatted(Decimals.text(signal.above, 3)));
    }
    return signal;
  }

  public static OperatingSignal of(String channel, OptionalDouble above) {
    return new OperatingSignal(
        channel, above.orElse(channel.equals(Channels.SPEED) ? RUNNING_RPM : 0.5));
  }

  public Operating read(double value) {
    if (Double.isNaN(value)) {
      return Operating.UNKNOWN;
    }
    return value > above ? Operating.RUNNING : Operating.STOPPED;
  }

  /** Such as {@code speed over 200 rpm}. */
  public String words() {
    return equals(of(CHANNEL, OptionalDouble.empty()))
        ? "the operating signal"
        : (channel + " over " + Decimals.text(above, 3) + " " + Channels.unit(channel)).strip();
  }
}
