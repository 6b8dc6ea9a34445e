package sootline.hal.analog;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import sootline.hal.source.Channel;
import sootline.hal.source.Feed;
import sootline.hal.source.Measurand;
import sootline.input.Setting;
import sootline.input.Table;

/** One pin of a converter: from its voltage to the instrument's signal, and on to a channel. */
final class AnalogInput {
  private static final Setting PIN =
      Setting.number("pin", "Pin", 0, 7).required("give the converter's input, from 0");
  private static final Setting MILLIAMPS =
      Setting.numbers("milliamps", "Current at the two ends")
          .unit("mA")
          .hint("For a loop, such as 4 20.")
          .prominent();
  private static final Setting SHUNT =
      Setting.number("shunt_ohms", "Shunt", 1, 1000).unit("Ω").prominent();
  private static final Setting VOLTS =
      Setting.numbers("volts", "Voltage at the two ends")
          .unit("V")
          .hint("In place of a current, such as 1 5.")
          .prominent();
  private static final Setting DIVIDER =
      Setting.number("divider", "Divider", 1, 1000)
          .usually(1)
          .hint("The signal's voltage over the pin's.")
          .prominent();
  private static final Setting RANGE =
      Setting.numbers("range", "Values at the two ends")
          .hint("For a percentage, 0 100 if none is given.")
          .prominent();
  static final List<Setting> KEYS =
      List.of(PIN, Channel.ONE, MILLIAMPS, SHUNT, VOLTS, DIVIDER, RANGE, Measurand.KEY);

  // NAMUR NE43 as shares of the span: 3.8 to 20.5 mA is a measurement.
  private static final double LOOP_LOWEST = -0.2 / 16;
  private static final double LOOP_HIGHEST = 16.5 / 16;
  private static final double VOLTAGE_MARGIN = 0.05;
  private static final double ROUNDING = 1e-9;

  private final int pin;
  private final Channel channel;
  private final boolean loop;
  private final double[] signal;
  private final double pinVoltsPerUnit;
  private final double[] range;
  private final DoubleUnaryOperator toChannel;

  AnalogInput(Table input, Table source, Converter converter) {
    pin = PIN.within(0, converter.pins() - 1).wholeIn(input);
    channel = Channel.in(input);
    loop = MILLIAMPS.isIn(input);
    if (loop == VOLTS.isIn(input)) {
      String cure = "give volts = [0, 10] or milliamps = [4, 20]";
      throw loop
          ? VOLTS.error(input, "has no use beside milliamps; " + cure)
          : input.missing(VOLTS.key(), cure);
    }
    String key = (loop ? MILLIAMPS : VOLTS).key();
    signal = ends(input, key);
    if (signal[0] < 0 || signal[0] > signal[1]) {
      throw input.error(key, "must rise from 0 or more; for a falling signal, turn range round");
    }
    pinVoltsPerUnit =
        loop
            ? SHUNT.required("give the shunt, such as 150").numberIn(input) / 1000
            : 1 / DIVIDER.numberIn(input);
    if (topVolts() > converter.ceilingVolts() + ROUNDING) {
      throw input.error(
          key,
          String.format(
              Locale.ROOT,
              "puts %.2f V on a pin that takes %.2f V; %s",
              topVolts(),
              converter.ceilingVolts(),
              loop ? "fit a smaller shunt" : "fit a divider, and give its ratio as divider"));
    }
    Measurand quantity = Measurand.of(input, channel);
    boolean percent =
        (channel.isOpacity() && quantity != Measurand.K) || channel.name().equals("throttle");
    if (!RANGE.isIn(input) && !percent) {
      throw input.missing(
          RANGE.key(), "give the values at the two ends of the signal, as [0, 3000]");
    }
    range = RANGE.isIn(input) ? ends(input, RANGE.key()) : new double[] {0, 100};
    toChannel = quantity.toOpacity(source);
  }

  int pin() {
    return pin;
  }

  String channel() {
    return channel.name();
  }

  double topVolts() {
    return signal[1] * pinVoltsPerUnit;
  }

  /** Reports a converter's reading as a value or as a fault. */
  void report(double pinVolts, Feed feed, int index) {
    double level = pinVolts / pinVoltsPerUnit;
    double share = (level - signal[0]) / (signal[1] - signal[0]);
    if (pinVolts == Converter.CLIPPED) {
      feed.fault(index, "pin " + pin + " is clipping; check the signal, and its divider or shunt");
    } else if (pinVolts == Converter.UNPROVEN) {
      feed.fault(index, "the reply is all zeros: no chip, or 0 V; fit a 10 kΩ pull-up to DOUT");
    } else if (share < (loop ? LOOP_LOWEST : -VOLTAGE_MARGIN) - ROUNDING) {
      feed.fault(index, outside(level, "below", "a broken wire or a failed instrument"));
    } else if (share > (loop ? LOOP_HIGHEST : 1 + VOLTAGE_MARGIN) + ROUNDING) {
      feed.fault(index, outside(level, "above", "a short circuit or a failed instrument"));
    } else {
      double value = toChannel.applyAsDouble(range[0] + share * (range[1] - range[0]));
      feed.put(index, channel.coded() ? Math.rint(value) : value);
    }
  }

  private String outside(double level, String side, String cause) {
    return String.format(
        Locale.ROOT,
        "pin %d reads %.2f %s, %s its measuring range; look for %s",
        pin,
        level,
        loop ? "mA" : "V",
        side,
        cause);
  }

  private static double[] ends(Table input, String key) {
    double[] ends = input.numbers(key);
    if (ends.length != 2 || ends[0] == ends[1]) {
      throw input.error(key, "must be two different numbers, one for each end of the signal");
    }
    return ends;
  }
}
