package sootline.stack.tally;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import sootline.stack.Slots;

/** A stack's slots, from a unit, a server or a file. */
@FunctionalInterface
public interface StackReadings {
  /** Passes those that start in a range, in the order of their starts. Some may overlap. */
  void each(long fromS, long toS, Consumer<Slots> slots);

  /** Of slots that are in memory, in any order. */
  static StackReadings of(List<Slots> all) {
    List<Slots> sorted = all.stream().sorted(Comparator.comparingLong(Slots::startS)).toList();
    return (fromS, toS, slots) ->
        sorted.stream()
            .filter(each -> each.startS() >= fromS && each.startS() < toS)
            .forEach(slots);
  }
}
