package sootline.procedure.witness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import sootline.smoke.Decimals;

/** The stretches of a trace that show one sign of trouble. Of very many, the longest are kept. */
final class Marks {
  private static final int MOST = 1024;

  record Mark(double startS, double endS, double levelPct) {
    double seconds() {
      return endS - startS;
    }

    String when() {
      return "from %s to %s s".formatted(Decimals.text(startS, 1), Decimals.text(endS, 1));
    }

    String level() {
      return Decimals.text(levelPct, 2) + " %";
    }
  }

  private final List<Mark> marks = new ArrayList<>();

  /** Adds a mark. One that touches the last joins it, at the lower level. */
  void add(double fromS, double endS, double levelPct) {
    double startS = Math.max(0, fromS);
    Mark last = marks.isEmpty() ? null : marks.get(marks.size() - 1);
    if (last != null && startS <= last.endS) {
      marks.set(marks.size() - 1, new Mark(last.startS, endS, Math.min(last.levelPct, levelPct)));
      return;
    }
    if (marks.size() == MOST) {
      marks.remove(Collections.min(marks, Comparator.comparingDouble(Mark::seconds)));
    }
    marks.add(new Mark(startS, endS, levelPct));
  }

  void clear() {
    marks.clear();
  }

  Stream<Mark> all() {
    return marks.stream();
  }

  /** Those that lie for so long in any of some stretches. */
  Stream<Mark> within(List<Stretch> stretches, double leastS) {
    return all()
        .filter(
            mark ->
                stretches.stream()
                    .anyMatch(each -> each.overlapS(mark.startS, mark.endS) >= leastS));
  }
}
