package sootline.procedure.field;

import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.rule.Criterion;

/**
 * An acceleration, judged beside the others of its test.
 *
 * @param driving whether it was a full one; that is all that is asked of a purge
 * @param measuring what else it needs to count
 */
record Appraisal(Acceleration measured, List<Criterion> driving, List<Criterion> measuring) {
  /** How many accelerations the test has had; 0 before the first. */
  static int lastNumber(List<Appraisal> all) {
    return all.isEmpty() ? 0 : all.get(all.size() - 1).number();
  }

  int number() {
    return measured.number();
  }

  Pedal run() {
    return measured.run();
  }

  List<Puff> puffs() {
    return measured.puffs();
  }

  /** That of the meter which read highest; NaN if one has none. */
  double value() {
    return puffs().stream().mapToDouble(Puff::value).max().orElseThrow();
  }

  boolean purges() {
    return driving.stream().noneMatch(Criterion::failed);
  }

  boolean valid() {
    return faults().isEmpty();
  }

  List<Criterion> criteria() {
    return Stream.concat(driving.stream(), measuring.stream()).toList();
  }

  List<Criterion> faults() {
    return criteria().stream().filter(Criterion::unmet).toList();
  }
}
