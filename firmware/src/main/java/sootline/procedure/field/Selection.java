package sootline.procedure.field;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Limit;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;

/**
 * The accelerations that count, and what the procedure asks of them together.
 *
 * @param usual how many a test has when none needs repeating
 * @param advice what to do about peaks that disagree; empty if they do not
 */
record Selection(List<Appraisal> counted, List<Criterion> criteria, int usual, String advice) {
  static final int PURGES = 3;
  static final int COUNTED = 3;

  static List<Appraisal> last(int count, List<Appraisal> all) {
    return all.subList(Math.max(0, all.size() - count), all.size());
  }

  /**
   * Asks for enough accelerations, for those that clear the exhaust, and that each one is sound.
   */
  static Selection of(
      List<Appraisal> all, List<Appraisal> counted, int purges, int wanted, String paragraph) {
    int found = Appraisal.lastNumber(all);
    int least = purges + wanted;
    Rule count = Rule.atLeast("acceleration.count", "Accelerations", least, "", paragraph);
    List<Criterion> criteria = new ArrayList<>();
    if (found < least) {
      criteria.add(
          count.fail(
              found, "the test has %d of the %d accelerations it needs".formatted(found, least)));
      return new Selection(counted, criteria, least, "");
    }
    criteria.add(count.record(found));
    int first = counted.isEmpty() ? found + 1 : counted.get(0).number();
    long clearing = all.stream().filter(each -> each.number() < first && each.purges()).count();
    Rule purge =
        Rule.atLeast(
            "acceleration.purge", "Accelerations that clear the exhaust", purges, "", paragraph);
    criteria.add(
        clearing >= purges
            ? purge.record((double) clearing)
            : purge.fail(
                (double) clearing,
                "only %d full accelerations cleared the exhaust; %d must come before those that count"
                    .formatted(clearing, purges)));
    for (Appraisal each : counted) {
      each.faults().forEach(fault -> criteria.add(fault.about("acceleration " + each.number())));
    }
    if (counted.stream().allMatch(Appraisal::valid)) {
      criteria.add(
          Rule.that("acceleration.valid", "Accelerations that count", "each sound", paragraph)
              .pass());
    }
    return new Selection(counted, criteria, least, "");
  }

  boolean holds() {
    return criteria.stream().noneMatch(Criterion::unmet);
  }

  /** Adds a criterion, with what to do should it have failed. */
  Selection and(Criterion more, String cure) {
    return new Selection(
        counted,
        Stream.concat(criteria.stream(), Stream.of(more)).toList(),
        usual,
        more.failed() && advice.isEmpty() ? cure : advice);
  }

  /** Whether there are as many as the test needs, so that they can be compared. */
  boolean comparable() {
    return !criteria.get(0).failed() && counted.stream().allMatch(Appraisal::valid);
  }

  /** The widest range of one meter's values. */
  double spread() {
    return byMeter().mapToDouble(each -> each.getMax() - each.getMin()).max().orElse(Double.NaN);
  }

  Optional<Value> value(Limit limit) {
    return Value.worstOf(limit, byMeter().map(DoubleSummaryStatistics::getAverage).toList());
  }

  private Stream<DoubleSummaryStatistics> byMeter() {
    int meters = counted.isEmpty() ? 0 : counted.get(0).puffs().size();
    return IntStream.range(0, meters)
        .mapToObj(
            meter ->
                counted.stream()
                    .mapToDouble(each -> each.puffs().get(meter).value())
                    .summaryStatistics());
  }
}
