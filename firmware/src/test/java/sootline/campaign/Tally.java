package sootline.campaign;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import sootline.campaign.Trial.Finding;

/** The trials of one property, counted. */
record Tally(List<Trial> trials) {
  /** Runs trials on every core, and prints what went wrong and the counts. */
  static Tally run(String title, int count, LongFunction<Trial> property) {
    long first = Long.getLong("sootline.campaign.seed", 0);
    long end = first + Integer.getInteger("sootline.campaign.tests", count);
    Tally tally =
        new Tally(LongStream.range(first, end).parallel().mapToObj(s -> run(property, s)).toList());
    tally.print(title);
    return tally;
  }

  private static Trial run(LongFunction<Trial> property, long seed) {
    try {
      return property.apply(seed);
    } catch (RuntimeException e) {
      throw new AssertionError("seed " + seed + " threw", e);
    }
  }

  long count(Finding finding) {
    return trials.stream().filter(trial -> trial.finding() == finding).count();
  }

  Tally of(Regime regime) {
    return new Tally(trials.stream().filter(trial -> trial.regime() == regime).toList());
  }

  private void print(String title) {
    trials.stream()
        .filter(trial -> trial.finding() != Finding.HELD)
        .forEach(trial -> System.out.println(trial.account()));
    printRow("== " + title);
    for (Regime regime : Regime.values()) {
      if (!of(regime).trials.isEmpty()) {
        of(regime).printRow("  " + regime.procedure);
      }
    }
    trials.stream()
        .flatMap(trial -> trial.kinds().stream())
        .distinct()
        .sorted()
        .forEach(
            kind ->
                new Tally(trials.stream().filter(trial -> trial.kinds().contains(kind)).toList())
                    .printRow("    " + kind));
  }

  private void printRow(String label) {
    Map<Finding, Long> counts =
        trials.stream().collect(groupingBy(Trial::finding, TreeMap::new, counting()));
    System.out.printf("%-36s %6d  %s%n", label, trials.size(), counts);
  }
}
