package sootline.procedure.dynamometer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Rule;

/** The cycles of a test, and which three count (86.884-7(b)). */
final class Sequence {
  private static final int NEEDED = 3;
  private static final int ALLOWED = 6;
  private static final int MOST_KEPT = 60;
  private static final Rule VALID =
      Rule.atLeast("cycles.valid", "Valid cycles", NEEDED, "", "7(b)");

  private final CyclePlan plan;
  private final List<Cycle> cycles = new ArrayList<>();
  private final List<Cycle> counting = new ArrayList<>();
  private boolean preconditioned;
  private int total;
  private int sincePreconditioning;
  private Criterion preconditioning;
  private double preconditioningKw = Double.NaN;

  Sequence(CyclePlan plan) {
    this.plan = plan;
    this.preconditioning = preconditioningBySheet();
  }

  List<Cycle> cycles() {
    return cycles;
  }

  int nextNumber() {
    return total + 1;
  }

  /** The valid cycles that count towards the three so far. */
  List<Cycle> counting() {
    return counting;
  }

  /** Whether the engine has been preconditioned, or a cycle has run. */
  boolean begun() {
    return (preconditioned && !preconditioning.failed()) || cycles.stream().anyMatch(Cycle::valid);
  }

  boolean followsACycle() {
    return sincePreconditioning > 0;
  }

  /** The power that the trace shows for preconditioning; NaN if it shows none. */
  double preconditioningKw() {
    return preconditioningKw;
  }

  /** Neither the trace nor the sheet shows preconditioning, and no cycle has run. */
  boolean awaitsPreconditioning() {
    return !preconditioned && total == 0 && Double.isNaN(plan.preconditioningS());
  }

  boolean satisfied() {
    return counting.size() == NEEDED;
  }

  /** 1065.1127(d)(7) repeats the runs as often as it takes. */
  boolean exhausted() {
    return !satisfied() && !plan.part1065() && sincePreconditioning >= ALLOWED;
  }

  boolean uses(Cycle cycle) {
    return satisfied() && counting.contains(cycle);
  }

  /** The power that a hold is judged against; NaN when nothing gives it. */
  double holdReferenceKw() {
    double givenKw = plan.engine().holdReferenceKw();
    return Double.isNaN(givenKw) ? preconditioningKw : givenKw;
  }

  /** Starts the count afresh. {@code whole} says that the trace holds the run's start. */
  void preconditioned(Criterion seen, boolean whole, double powerKw) {
    preconditioned = true;
    preconditioningKw = powerKw;
    if (!satisfied()) {

      preconditioning = whole || !seen.failed() ? seen : preconditioningBySheet();
      counting.clear();
      sincePreconditioning = 0;
    }
  }

  void add(Cycle cycle) {

    if (!satisfied() && !exhausted()) {
      sincePreconditioning++;
      if (cycle.valid()) {
        counting.add(cycle);
      } else if (!plan.part1065()) {
        counting.clear();
      }
    }
    total++;
    cycles.add(cycle);
    if (cycles.size() > MOST_KEPT) {
      cycles.remove(
          cycles.stream().filter(old -> !counting.contains(old)).findFirst().orElseThrow());
    }
  }

  /** The three that count; or, for a void test's values, the best three that there are. */
  List<Cycle> forValues() {
    if (satisfied()) {
      return counting;
    }
    return cycles.stream()
        .filter(cycle -> cycle.lugReadings().findAny().isPresent())
        .sorted(Comparator.comparing(cycle -> !cycle.valid()))
        .limit(NEEDED)
        .sorted(Comparator.comparingInt(Cycle::number))
        .toList();
  }

  /** The test's own criteria. What a cycle in use leaves unchecked, the test leaves unchecked. */
  List<Criterion> criteria(Optional<String> throttleMismatch) {
    Map<String, Criterion> unchecked = new LinkedHashMap<>();
    counting.stream()
        .flatMap(cycle -> cycle.criteria().stream())
        .filter(Criterion::lacksEvidence)
        .forEach(criterion -> unchecked.putIfAbsent(criterion.id(), criterion));
    List<Criterion> criteria = new ArrayList<>();
    if (satisfied() || throttleMismatch.isEmpty()) {
      criteria.add(preconditioning);
      criteria.add(satisfied() ? VALID.judge(NEEDED) : VALID.fail(counting.size(), shortfall()));
    } else {
      criteria.add(VALID.lacking("the cycles cannot be judged, as " + throttleMismatch.get()));
    }
    criteria.addAll(unchecked.values());
    return criteria;
  }

  Criterion preconditioning() {
    return preconditioning;
  }

  int leftOut() {
    return total - cycles.size();
  }

  private String shortfall() {
    String wanted = !plan.part1065() ? "three valid cycles in a row" : "three valid cycles";
    if (total == 0) {
      return "the trace holds no cycle, and " + wanted + " are needed";
    }
    return exhausted()
        ? "six cycles ran without " + wanted + "; precondition the engine again"
        : "the test ended with " + counting.size() + " of " + wanted;
  }

  private Criterion preconditioningBySheet() {
    return Double.isNaN(plan.preconditioningS())
        ? ModeRules.PRECONDITIONING.notRecorded("the trace does not hold its start")
        : ModeRules.PRECONDITIONING.judge(plan.preconditioningS());
  }
}
