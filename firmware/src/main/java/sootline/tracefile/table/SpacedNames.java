package sootline.tracefile.table;

import java.util.ArrayList;
import java.util.List;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Mapping;
import sootline.tracefile.columns.Vocabulary;

/** Splits a header whose separator is spaces, although its names may hold spaces too. */
final class SpacedNames {
  private static final int MOST_WORDS_A_NAME = 5;
  private static final int MOST_WORDS = 200;

  private SpacedNames() {}

  /** Tries single words, wide gaps, then known names, until there are as many as wanted. */
  static List<String> split(Line line, int wanted, Mapping mapping) {
    List<String> words = new ArrayList<>(line.texts());
    if (line.comment()) {
      words.set(0, Markers.withoutCommentMark(words.get(0)));
      words.remove("");
    }
    if (words.size() <= wanted || words.size() > MOST_WORDS) {
      return words;
    }
    List<String> byGaps = List.of(Markers.withoutCommentMark(line.text()).split(" {2,}", -1));
    if (byGaps.size() == wanted) {
      return byGaps;
    }
    List<String> names = withBracketsJoined(words);
    for (int at = 0; at < names.size() && names.size() > wanted; at++) {
      for (int end = Math.min(names.size(), at + MOST_WORDS_A_NAME); end > at + 1; end--) {
        List<String> parts = names.subList(at, end);
        String name = String.join(" ", parts);
        if (names.size() - parts.size() + 1 >= wanted && isOneName(name, parts, mapping)) {
          parts.clear();
          names.add(at, name);
          break;
        }
      }
    }
    return names;
  }

  private static boolean isOneName(String name, List<String> parts, Mapping mapping) {
    boolean unitInside =
        parts.subList(0, parts.size() - 1).stream().anyMatch(part -> part.matches(".*[)\\]]"));
    return !unitInside
        && (Vocabulary.knowsExactly(name)
            || mapping.names(name)
            || ColumnUnit.of(name).isPresent());
  }

  /** "Speed", "(rpm)" becomes one name, and so does "[N", "m]". */
  private static List<String> withBracketsJoined(List<String> words) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      String last = names.isEmpty() ? "" : names.get(names.size() - 1);
      boolean open = last.matches(".*[(\\[][^)\\]]*");
      boolean unit = word.matches("[(\\[].*") && !last.isEmpty() && !last.matches(".*[)\\]]");
      if (open || unit) {
        names.set(names.size() - 1, last + " " + word);
      } else {
        names.add(word);
      }
    }
    return names;
  }
}
