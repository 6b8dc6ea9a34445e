package sootline.tracefile.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Content;
import sootline.tracefile.columns.Vocabulary;

/**
 * The units that plainly belong to a column, although they are not in the row of units: those in a
 * row that is mostly blank or far from the names, in a second row of names, or in a list of
 * channels. {@link StrayUnits} answers for the rest.
 */
final class UnitsApart {
  private static final String CLOCK_FORMAT = "(?i)[dmy./ -]*[hm]+:[hms:.,f0]+";

  private final Heading heading;
  private final List<String> names;
  private final Map<String, Integer> places = new HashMap<>();
  private final Map<Integer, Set<String>> found = new HashMap<>();

  UnitsApart(Heading heading) {
    this.heading = heading;
    names = heading.names();
    IntStream.range(0, names.size()).forEach(at -> places.put(names.get(at), at));
    places.remove("");
    for (Line line : heading.top()) {
      takeAsRow(line);
      takeAsEntry(line);
    }
  }

  /** Empty if no line gives the column a unit, or if two disagree. */
  String of(int index) {
    Set<String> units = found.getOrDefault(index, Set.of());
    return units.stream().map(ColumnUnit::of).distinct().count() == 1
        ? units.iterator().next()
        : "";
  }

  private void takeAsRow(Line line) {
    List<String> cells = UnitRows.aligned(line.texts(), names);
    if (line.isData() || cells.size() != names.size()) {
      return;
    }
    boolean beside = Math.abs(line.number() - heading.line()) == 1;
    List<String> units = cells.stream().map(Vocabulary::unitIn).toList();
    boolean onlyUnits =
        units.stream()
            .allMatch(unit -> unit.isEmpty() || isUnit(unit) || unit.matches(CLOCK_FORMAT));
    boolean secondNames = beside && !cells.contains("") && !heading.dialect().runs();
    for (int at = 0; at < names.size(); at++) {
      String unit =
          onlyUnits ? units.get(at) : cells.get(at).replaceFirst("^.*[(\\[](.+)[)\\]]$|^.*", "$1");
      boolean fits = isUnit(unit) && Vocabulary.measures(names.get(at), unit);
      if (onlyUnits ? fits || (beside && isUnit(unit)) : fits && secondNames) {
        add(at, unit);
      }
    }
  }

  /** One column's name and one unit, which is not that of a number before it. */
  private void takeAsEntry(Line line) {
    List<String> cells = line.texts();
    List<String> named = cells.stream().filter(places::containsKey).toList();
    if (named.size() != 1) {
      return;
    }
    String name = named.get(0);
    int[] units =
        IntStream.range(cells.indexOf(name) + 1, cells.size())
            .filter(at -> isUnit(cells.get(at)))
            .toArray();
    if (units.length == 1 && line.cell(units[0] - 1).content() != Content.NUMBER) {
      String unit = Vocabulary.unitIn(cells.get(units[0]));
      if (Vocabulary.measures(name, unit)
          || ColumnUnit.of(unit).orElse(ColumnUnit.NONE) == ColumnUnit.OTHER) {
        add(names.indexOf(name), unit);
      }
    }
  }

  private void add(int index, String unit) {
    found.computeIfAbsent(index, unused -> new HashSet<>()).add(unit);
  }

  private static boolean isUnit(String text) {
    return ColumnUnit.of(text).isPresent();
  }
}
