package sootline.tracefile.columns;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sootline.smoke.Channels;
import sootline.tracefile.columns.ColumnUnit.Dimension;

/**
 * The names under which one quantity goes.
 *
 * @param rank where several columns could be one channel, the lowest wins
 * @param usual the unit to assume where the file gives none
 * @param onlyWithUnit the names are too vague to count without a fitting unit
 */
record Term(
    String channel,
    Quantity quantity,
    Dimension dimension,
    Pattern names,
    int rank,
    Optional<ColumnUnit> usual,
    boolean onlyWithUnit) {

  private static final Pattern DIGIT = Pattern.compile("[1-9]");

  static Term of(String channel, ColumnUnit usual, String names) {
    return new Term(
        channel,
        Quantity.DIRECT,
        usual.dimension(),
        Pattern.compile(names),
        0,
        Optional.of(usual),
        false);
  }

  /** A quantity that the channel is worked out from ranks after the channel itself. */
  Term holding(Quantity other) {
    int later = other == Quantity.K ? 4 : 2;
    return new Term(channel, other, dimension, names, later, usual, onlyWithUnit);
  }

  Term secondChoice() {
    return new Term(channel, quantity, dimension, names, rank + 1, usual, onlyWithUnit);
  }

  /** The file must give the unit. */
  Term unassumed() {
    return new Term(channel, quantity, dimension, names, rank, Optional.empty(), onlyWithUnit);
  }

  Term vague() {
    return new Term(channel, quantity, dimension, names, rank, usual, true);
  }

  /** The channel that a name stands for. Meters and regeneration signals may be numbered. */
  Optional<String> channelOf(String key) {
    boolean opacity = channel.equals(Channels.OPACITY);
    if (!opacity && !channel.equals(Channels.REGEN_STATE)) {
      return Optional.of(channel).filter(unused -> names.matcher(key).matches());
    }
    Matcher digit = DIGIT.matcher(key);
    int number = digit.find() ? Integer.parseInt(digit.group()) : 1;
    if (names.matcher(digit.replaceFirst("")).matches()) {
      return Optional.of(opacity ? Channels.opacity(number) : Vocabulary.regeneration(number));
    }
    return Optional.of(channel).filter(unused -> names.matcher(key).matches());
  }
}
