package sootline.tracefile.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sootline.smoke.Decimals;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.Use;

/** Knows the ways of writing a clock from which the rows' true times cannot be had. */
final class LostTimes {
  private static final Pattern PACKED_DATE =
      Pattern.compile(
          "(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d[0-2]\\d[0-5]\\d[0-5]\\d(\\d{3}|[.,]\\d*)?");

  private static final int FEWEST_ROWS = 10;

  /** Rounding to less than this, or to less than this share of a step, is as a logger's jitter. */
  private static final double HARMLESS_S = 0.02;

  private static final double HARMLESS_SHARE = 0.05;

  private LostTimes() {}

  static boolean isPackedDate(Heading heading, Column column) {
    List<String> texts = heading.textsOf(column.index());
    return !texts.isEmpty() && texts.stream().allMatch(PACKED_DATE.asMatchPredicate());
  }

  /** What is wrong with a clock, as the rest of a sentence about its column. */
  static Optional<String> of(Heading heading, Use clock, DecimalMarks decimals) {
    if (isPackedDate(heading, clock.column())) {
      return Optional.of("holds the date and time as one number, which is not read");
    }
    if (clock.column().content().isStamp() || clock.unit().toStandard(1) <= 1) {
      return Optional.empty();
    }
    List<Double> numbers =
        heading.numbersOf(clock.column(), decimals).stream().filter(Double::isFinite).toList();
    if (numbers.size() < FEWEST_ROWS) {
      return Optional.empty();
    }
    int places =
        numbers.stream()
            .mapToInt(number -> BigDecimal.valueOf(number).stripTrailingZeros().scale())
            .reduce(0, Math::max);
    double grain = Math.pow(10, -places);
    double grainS = clock.toStandard(grain) - clock.toStandard(0);
    long[] steps =
        IntStream.range(1, numbers.size())
            .mapToLong(at -> Math.round((numbers.get(at) - numbers.get(at - 1)) / grain))
            .toArray();
    boolean uneven =
        IntStream.range(1, steps.length)
            .anyMatch(
                at -> Math.abs(steps[at] - steps[at - 1]) == 1 && steps[at] * HARMLESS_SHARE < 1);
    return uneven && grainS > HARMLESS_S
        ? Optional.of(
            "is rounded to " + Decimals.text(grainS, 3) + " s, which makes its steps uneven")
        : Optional.empty();
  }
}
