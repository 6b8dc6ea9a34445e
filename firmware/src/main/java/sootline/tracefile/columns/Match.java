package sootline.tracefile.columns;

import java.util.Optional;
import sootline.tracefile.columns.ColumnUnit.Dimension;

/**
 * A column whose name we know.
 *
 * @param spelled the unit as the file gives it; may be empty
 */
record Match(Column column, Term term, String channel, String spelled) {
  /** The first term that fits both name and unit; else the first that fits the name. */
  static Optional<Match> of(Column column) {
    Label label = Label.of(column.name());
    String stated = column.statedUnit().orElse("");
    String whole = label.marked() ? label.key() : Label.squeeze(column.name());
    // "Smoke k" is all name, although K is a unit too.
    return among(column, Vocabulary.withoutFiller(label.key()), stated)
        .filter(Match::fits)
        .or(
            () ->
                among(
                    column,
                    Vocabulary.withoutFiller(whole),
                    label.marked() ? stated : column.unitBelow()))
        .or(() -> among(column, Vocabulary.withoutFiller(label.key()), stated));
  }

  private static Optional<Match> among(Column column, String key, String spelled) {
    Optional<Match> misfit = Optional.empty();
    for (Term term : Vocabulary.TERMS) {
      Optional<Match> match =
          term.channelOf(key).map(channel -> new Match(column, term, channel, spelled));
      if (match.isEmpty() || (term.onlyWithUnit() && match.get().stated().isEmpty())) {
        continue;
      }
      if (match.get().fits()) {
        return match;
      }
      misfit = misfit.or(() -> match);
    }
    return misfit;
  }

  /** The file's unit, if it is one of this quantity's. */
  Optional<ColumnUnit> stated() {
    return ColumnUnit.of(spelled).filter(unit -> unit.dimension() == term.dimension());
  }

  /** False for a speed in km/h or an opacity in volts. */
  boolean fits() {
    return spelled.isEmpty() || stated().isPresent() || term.dimension() == Dimension.CODE;
  }
}
