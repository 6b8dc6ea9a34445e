package sootline.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One meter's checks that would count for a test, and those that a running test has started on. */
final class FreshChecks {
  /** Checks are made "prior to each test"; after this long they no longer are. */
  private static final long LIFE_NANOS = 4 * 3600 * 1_000_000_000L;

  private final Map<Target, Check> newest = new LinkedHashMap<>();
  private boolean inUse;

  void add(Check check) {
    newest.put(check.target(), check);
  }

  List<Check> all() {
    return inUse ? List.of() : List.copyOf(newest.values());
  }

  Optional<Check> of(Target target) {
    return inUse ? Optional.empty() : Optional.ofNullable(newest.get(target));
  }

  /** Filters vouch only for the correction that they were read with. */
  void adjusted(Target target) {
    newest.keySet().removeIf(other -> other.filter() != null || other.equals(target));
  }

  void keepOnly(List<Target> targets) {
    newest.keySet().retainAll(targets);
  }

  boolean anyTooOld(long now) {
    return newest.values().stream().anyMatch(check -> now - check.endNanos() > LIFE_NANOS);
  }

  void clear() {
    newest.clear();
  }

  void spend() {
    inUse = true;
  }

  boolean canReturn() {
    return inUse && !newest.isEmpty();
  }

  void giveBack() {
    inUse = false;
  }

  void writeOff() {
    if (inUse) {
      newest.clear();
    }
    inUse = false;
  }
}
