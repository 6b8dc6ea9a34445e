package sootline.hal.source;

import java.util.Arrays;
import java.util.List;
import sootline.input.Setting;
import sootline.input.Table;

/** The numbers by which an instrument says that it has no reading, before any scaling. */
public record NoValue(List<Double> codes) {
  public static final Setting KEY =
      Setting.numbers("no_value", "Codes for no reading")
          .hint("Numbers, before scaling, by which the instrument says that it has none.");

  public static NoValue of(Table settings) {
    return new NoValue(Arrays.stream(KEY.numbersIn(settings)).boxed().toList());
  }

  public boolean has(double raw) {
    return !codes.isEmpty() && codes.contains(raw);
  }

  public static String reason(Channel channel) {
    return "the instrument sends its code for no value of "
        + channel.name()
        + "; check that sensor, and the instrument's display";
  }
}
