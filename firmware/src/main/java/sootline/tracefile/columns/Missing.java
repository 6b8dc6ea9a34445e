package sootline.tracefile.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import sootline.input.Table;

/** The numbers and the words that a sheet says mean no reading. */
public final class Missing {
  public static final Missing NONE = new Missing(new double[0], Set.of());

  private final double[] numbers;
  private final Set<String> words;

  private Missing(double[] numbers, Set<String> words) {
    this.numbers = numbers;
    this.words = words;
  }

  static Missing of(Table trace, String key) {
    Object given = trace.value(key).orElse(List.of());
    DoubleStream.Builder numbers = DoubleStream.builder();
    Set<String> words = new HashSet<>();
    for (Object item : given instanceof List<?> list ? list : List.of(given)) {
      if (!(item instanceof Number || item instanceof String)) {
        throw trace.error(
            key, "must be a list of numbers and of words in quotes, such as [-9999, \"ERR\"]");
      }
      String text = item.toString().strip();
      if (text.matches("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")) {
        numbers.add(Double.parseDouble(text));
      }
      words.add(text.toLowerCase(Locale.ROOT));
    }
    return new Missing(numbers.build().toArray(), words);
  }

  /** NaN for one of the numbers; else the number. */
  public double blank(double number) {
    for (double mark : numbers) {
      if (number == mark) {
        return Double.NaN;
      }
    }
    return number;
  }

  public boolean has(String word) {
    return words.contains(word.toLowerCase(Locale.ROOT));
  }
}
