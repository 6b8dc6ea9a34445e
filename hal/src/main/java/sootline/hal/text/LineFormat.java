package sootline.hal.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.hal.serial.AsciiNumber;
import sootline.hal.source.Channel;
import sootline.hal.source.Feed;
import sootline.hal.source.Measurand;
import sootline.hal.source.NoValue;
import sootline.hal.source.Signal;
import sootline.input.Setting;
import sootline.input.Table;

/** What the fields of a line mean. A line gives a whole row or is dropped whole. */
final class LineFormat {
  private static final String FIELDS_CURE =
      "list a line's channels, such as [\"opacity\", \"speed\"]";

  private static final Setting FIELDS =
      Setting.texts("fields", "Fields of a line")
          .hint("The channel of each number in a line, in their order.")
          .required(FIELDS_CURE);
  private static final Setting SCALE =
      Setting.numbers("scale", "Scales")
          .hint("One for each field: value = field × scale + offset.");
  private static final Setting OFFSET =
      Setting.numbers("offset", "Offsets").hint("One for each field.");
  private static final Setting DECIMAL_COMMA =
      Setting.flag("decimal_comma", "Decimal comma").usually(false);
  static final List<Setting> KEYS =
      List.of(
          FIELDS.among(Stream.concat(Channel.names().stream(), Stream.of("skip")).toList()),
          Splitter.SEPARATOR,
          PatternSplitter.PATTERN,
          DECIMAL_COMMA,
          SCALE,
          OFFSET,
          Measurand.KEY,
          NoValue.KEY);

  private static final List<String> SKIPPED = List.of("skip", "-", "");
  private static final int SHOWN_BYTES = 60;

  private final List<Signal> signals = new ArrayList<>();
  private final int[] fieldOfSignal;
  private final Splitter splitter;
  private final char point;
  private final int[] bounds;
  private final double[] values;
  private final NoValue noValue;
  private final String suspects;

  LineFormat(Table settings, String linkSuspects) {
    suspects = "fields, separator or pattern, and " + linkSuspects;
    noValue = NoValue.of(settings);
    List<String> fields = FIELDS.textsIn(settings);
    if (SKIPPED.containsAll(fields)) {
      throw settings.missing(FIELDS.key(), FIELDS_CURE);
    }
    double[] scales = perField(settings, SCALE, fields.size(), 1);
    double[] offsets = perField(settings, OFFSET, fields.size(), 0);
    DoubleUnaryOperator toOpacity =
        Measurand.KEY.choiceIn(settings, Measurand.class).toOpacity(settings);
    fieldOfSignal = new int[fields.size()];
    for (int i = 0; i < fields.size(); i++) {
      if (!SKIPPED.contains(fields.get(i))) {
        Channel channel = Channel.named(settings, FIELDS.key(), fields.get(i));
        if (scales[i] == 0) {
          throw SCALE.error(settings, "is 0 for " + channel.name() + "; give 1 for no change");
        }
        fieldOfSignal[signals.size()] = i;
        DoubleUnaryOperator last = channel.isOpacity() ? toOpacity : DoubleUnaryOperator.identity();
        signals.add(new Signal(channel, scales[i], offsets[i], last));
      }
    }
    point = DECIMAL_COMMA.flagIn(settings) ? ',' : '.';
    splitter = Splitter.of(settings, fields.size(), point);
    bounds = new int[2 * fields.size()];
    values = new double[signals.size()];
  }

  List<String> channels() {
    return Signal.channels(signals);
  }

  void read(byte[] line, long nanos, Feed feed) {
    if (!parse(line)) {
      boolean afterEtx = IntStream.range(0, line.length - 1).anyMatch(at -> line[at] == Framer.ETX);
      String cure = afterEtx ? Framer.ETX_CURE : "check " + suspects;
      feed.drop("the line \"" + printable(line) + "\" does not fit; " + cure);
      return;
    }
    for (int i = 0; i < values.length; i++) {
      Signal signal = signals.get(i);
      if (noValue.has(values[i])) {
        feed.fault(i, NoValue.reason(signal.channel()));
      } else {
        feed.put(i, signal.value(values[i]));
      }
    }
    feed.send(nanos);
  }

  /** The line's numbers before scaling, if it fits. */
  Optional<double[]> numbers(byte[] line) {
    return parse(line) ? Optional.of(values.clone()) : Optional.empty();
  }

  /** A pattern may spell out the STX and ETX around a line, or leave them out. */
  private boolean parse(byte[] line) {
    int length = line.length;
    if (splitter.split(line, length, bounds) && parseFields(line)) {
      return true;
    }
    int from = length > 0 && line[0] == Framer.STX ? 1 : 0;
    int to = length > from && line[length - 1] == Framer.ETX ? length - 1 : length;
    byte[] inner = Arrays.copyOfRange(line, from, to);
    return inner.length < length
        && splitter.split(inner, inner.length, bounds)
        && parseFields(inner);
  }

  private boolean parseFields(byte[] line) {
    for (int i = 0; i < values.length; i++) {
      int from = bounds[2 * fieldOfSignal[i]];
      int to = bounds[2 * fieldOfSignal[i] + 1];
      while (from < to && Splitter.isBlank(line[from])) {
        from++;
      }
      while (from < to && Splitter.isBlank(line[to - 1])) {
        to--;
      }
      values[i] = from == to ? Double.NaN : number(signals.get(i), line, from, to);
      if (from < to && Double.isNaN(values[i])) {
        return false;
      }
    }
    return true;
  }

  private double number(Signal signal, byte[] line, int from, int to) {
    double number = AsciiNumber.parse(line, from, to, point);
    if (!Double.isNaN(number) || !signal.channel().name().equals("notch")) {
      return number;
    }
    String word = new String(line, from, to - from, StandardCharsets.ISO_8859_1);
    double notch =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "idle" -> 0;
          case "low-idle" -> -1;
          case "db" -> -2;
          default -> Double.NaN;
        };
    // A word names the notch itself, whatever scale its numbers have.
    return (notch - signal.offset()) / signal.scale();
  }

  private static double[] perField(Table settings, Setting key, int fields, double usual) {
    if (!key.isIn(settings)) {
      double[] all = new double[fields];
      Arrays.fill(all, usual);
      return all;
    }
    double[] given = key.numbersIn(settings);
    if (given.length != fields) {
      throw key.error(
          settings,
          "has "
              + given.length
              + (given.length == 1 ? " number" : " numbers")
              + "; give one for each of the "
              + fields
              + " fields");
    }
    return given;
  }

  private static String printable(byte[] line) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(line.length, SHOWN_BYTES); i++) {
      text.append(line[i] >= ' ' && line[i] < 0x7F ? (char) line[i] : '?');
    }
    return text.toString();
  }
}
