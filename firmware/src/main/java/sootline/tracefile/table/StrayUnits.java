package sootline.tracefile.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sootline.smoke.Channels;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.ColumnUnit.Dimension;
import sootline.tracefile.columns.Use;

/** Forbids assuming a column's unit where the top of the file has another that may be meant. */
final class StrayUnits {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;|:=_#\"'()\\[\\]{}<>]+");

  /** Spellings that are as often an ordinary word or a label, as every unit of time is. */
  private static final Pattern EVERYDAY =
      Pattern.compile("[\\d.-]*\\p{L}?\\d*\\.?|M-1|(?i:ratio|bar|pa|ps)");

  /** One over a letter of another script, as 1/m is in a code page that is not read. */
  private static final Pattern FOREIGN_K = Pattern.compile("1/\\P{ASCII}|\\P{ASCII}-1");

  private final Heading heading;
  private final List<ColumnUnit> claimed;

  /** Another unit that a column may be in, and where it stands. */
  record Doubt(String cause, ColumnUnit unit) {}

  /** A unit as a line spells it. */
  private record Mention(String text, ColumnUnit unit, boolean afterNumber) {
    boolean isEveryday() {
      return unit.dimension() == Dimension.TIME || EVERYDAY.matcher(text).matches();
    }
  }

  StrayUnits(Heading heading, List<Column> columns) {
    this.heading = heading;
    claimed =
        columns.stream()
            .flatMap(column -> column.statedUnit().flatMap(ColumnUnit::of).stream())
            .toList();
  }

  /** Why the unit of this column cannot be assumed, if it cannot. */
  Optional<Doubt> against(Use use) {
    if (use.unitFrom() != Use.Origin.ASSUMED) {
      return Optional.empty();
    }
    Stream<Doubt> inName =
        mentions(words(use.column().name())).stream()
            .filter(mention -> !mention.isEveryday() && rivals(mention.unit, use))
            .map(mention -> doubt(use, heading.line(), mention));
    Stream<Doubt> above =
        heading.top().stream()
            .flatMap(line -> meant(line, use).map(mention -> doubt(use, line.number(), mention)));
    return Stream.concat(inName, above).findFirst();
  }

  /** A unit after a number is a setting's, but any sign of k puts a smoke column in doubt. */
  private Stream<Mention> meant(Line line, Use use) {
    List<String> words = words(line.text());
    List<Mention> mentions = mentions(words);
    boolean aboutUnits =
        words.stream().noneMatch(StrayUnits::isNumber)
            && (mentions.size() > 1
                || words.stream().anyMatch(use.column().name()::equalsIgnoreCase));
    return mentions.stream()
        .filter(mention -> rivals(mention.unit, use) && !claimed.contains(mention.unit))
        .filter(mention -> !mention.afterNumber || mention.unit == ColumnUnit.PER_METRE)
        .filter(mention -> aboutUnits || !mention.isEveryday());
  }

  private static boolean rivals(ColumnUnit unit, Use use) {
    return unit == ColumnUnit.PER_METRE
        ? Channels.isOpacity(use.channel())
        : unit != use.unit() && unit.dimension() == use.unit().dimension();
  }

  private static List<Mention> mentions(List<String> words) {
    List<Mention> found = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      String word = words.get(at);
      String pair = at + 1 < words.size() ? word + " " + words.get(at + 1) : "";
      boolean paired = pair.matches("\\p{L}{2,} \\p{L}+") && ColumnUnit.of(pair).isPresent();
      String text = paired ? pair : word;
      boolean afterNumber = at > 0 && isNumber(words.get(at - 1));
      ColumnUnit.of(text)
          .or(
              () ->
                  Optional.of(ColumnUnit.PER_METRE).filter(k -> FOREIGN_K.matcher(text).matches()))
          .ifPresent(unit -> found.add(new Mention(text, unit, afterNumber)));
      at += paired ? 1 : 0;
    }
    return found;
  }

  private static List<String> words(String text) {
    return BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static boolean isNumber(String word) {
    return word.matches("[-+]?\\d[\\d.-]*");
  }

  private static Doubt doubt(Use use, long line, Mention mention) {
    return new Doubt(
        "line %d has %s, which may be the unit of %s"
            .formatted(line, Words.quoted(mention.text), use.column().mention()),
        mention.unit);
  }
}
