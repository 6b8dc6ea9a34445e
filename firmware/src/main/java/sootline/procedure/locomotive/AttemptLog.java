package sootline.procedure.locomotive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sootline.procedure.Account;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Rule;
import sootline.procedure.rule.Value;
import sootline.smoke.Decimals;

/**
 * Sorts modes into attempts. The first valid attempt is the test, so a warm-up that starts from
 * idle is passed over; with none, the one that got furthest is.
 */
final class AttemptLog {
  private static final Account.Heading JUDGED =
      new Account.Heading(Account.Use.JUDGED, "the modes of the test");
  private static final Account.Heading UNREAD =
      new Account.Heading(Account.Use.UNREAD, "gaps in the readings");
  private static final Rule LATER =
      Rule.that("mode.later", "Running after full power", "hides no mode", Rule.OURS);

  private static final double SHORTEST_LATER_MODE_S = 30;

  private final LocomotivePlan plan;
  private final List<SheetMeter> meters;
  private Attempt open;
  private Attempt best;
  private boolean over;
  private Optional<String> givenUp = Optional.empty();
  private double firstAttemptS = Double.POSITIVE_INFINITY;

  /** The worst smoke of the modes that came before the best attempt, and after it. */
  private Optional<Value> earlier = Optional.empty();

  private Optional<Value> later = Optional.empty();
  private Optional<Doubt> laterDoubt = Optional.empty();

  AttemptLog(LocomotivePlan plan, List<SheetMeter> meters) {
    this.plan = plan;
    this.meters = meters;
    open = new Attempt(plan, meters, 0);
    best = open;
  }

  /** Whether a valid attempt has ended. */
  boolean over() {
    return over;
  }

  /** The attempt that is under way; once there is none, the test. */
  Attempt present() {
    return over ? best : open;
  }

  /** Why the last attempt that ended was void, if it was. */
  Optional<String> givenUp() {
    return givenUp;
  }

  Attempt best() {
    return best;
  }

  /** Whether a mode belongs to the attempt that is under way, or starts one. */
  boolean takes(Position position) {
    return !over && (!open.modes().isEmpty() || position.kind() == Position.Kind.IDLE);
  }

  /** Whether an attempt has begun and has not reached full power. */
  boolean underWay() {
    return !over && !open.modes().isEmpty();
  }

  /** Whether holding this position gives up the attempt that is under way. */
  boolean restartsAt(Position position) {
    return position.kind() == Position.Kind.IDLE && open.spoilt();
  }

  /** Says that a mode starts; true if it would be an attempt's first. */
  boolean begin(double nowS) {
    boolean first = open.modes().isEmpty();
    open = first ? new Attempt(plan, meters, nowS) : open;
    return first;
  }

  void add(NotchMode mode, double periodS) {
    if (takes(mode.position())) {
      firstAttemptS = Math.min(firstAttemptS, mode.startS());
      open.add(mode, periodS);
      if (mode.position().kind() == Position.Kind.FULL_POWER) {
        end(mode.endS());
      }
      return;
    }
    later = worst(later, List.of(mode));
    if (over) {
      laterDoubt = laterDoubt.or(() -> doubtOfLater(mode));
    }
  }

  /** Ends the attempt that is under way. */
  void end(double nowS) {
    if (underWay()) {
      over = open.valid();
      givenUp =
          open.criteria().stream().filter(Criterion::failed).map(Criterion::message).findFirst();
      if (over || best.modes().isEmpty() || open.merit() > best.merit()) {
        earlier =
            Stream.of(worst(earlier, best.equals(open) ? List.of() : best.modes()), later)
                .flatMap(Optional::stream)
                .reduce(Value::worse);
        later = Optional.empty();
        best = open;
      } else {
        later = worst(later, open.modes());
      }
    }
    open = new Attempt(plan, meters, nowS);
  }

  Stream<Doubt> doubts(Attempt attempt) {
    return Stream.concat(attempt.doubts(), laterDoubt.stream());
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(best.warnings());
    if (!best.modes().isEmpty() && firstAttemptS < best.startS()) {
      warnings.add(
          "the run that starts at %s s is not a valid test, and was taken as a warm-up"
              .formatted(Decimals.text(firstAttemptS, 1)));
    }
    return warnings;
  }

  Account account(double endS) {
    Account account = new Account();
    double fromS = best.modes().isEmpty() ? endS : best.startS();
    double toS = best.modes().isEmpty() ? endS : best.modes().get(best.modes().size() - 1).endS();
    account.add(Account.BEFORE, fromS);
    account.add(JUDGED, toS - fromS - best.unreadS());
    account.add(UNREAD, best.unreadS());
    account.add(Account.AFTER, endS - toS);
    earlier.ifPresent(smoke -> account.leaveOut(Account.BEFORE, smoke));
    later.ifPresent(
        smoke -> account.leaveOut(best.modes().isEmpty() ? Account.BEFORE : Account.AFTER, smoke));
    return account;
  }

  /** An engine may cool down after its test. It may not run a mode there that goes unjudged. */
  private Optional<Doubt> doubtOfLater(NotchMode mode) {
    Position position = mode.position();
    String ran =
        "%s ran for %s s after full power"
            .formatted(position.words(), Decimals.text(mode.seconds(), 0));
    if (position.kind() == Position.Kind.UNKNOWN && mode.seconds() >= RunningMode.SHORTEST_HOLD_S) {
      return Optional.of(
          Doubt.of(
              LATER, ran + ", and the sheet does not list it; correct engine.power_settings_pct"));
    }
    boolean idle = position.kind() == Position.Kind.IDLE;
    boolean whole = !mode.duration().failed();
    Optional<String> finding =
        worst(Optional.empty(), List.of(mode))
            .filter(smoke -> smoke.overLimit() && (whole || !idle))
            .map(smoke -> ran + ", where " + smoke.excess());
    if ((whole || mode.seconds() >= SHORTEST_LATER_MODE_S)
        && !idle
        && best.modes().stream().noneMatch(held -> held.position().equals(position))) {
      finding = finding.or(() -> Optional.of(ran + ", and not before it"));
    }
    return finding.map(
        words ->
            Doubt.of(LATER, words + "; run every mode before full power")
                .unless(LocomotivePlan.LATER_CONFIRMED));
  }

  private Optional<Value> worst(Optional<Value> soFar, List<NotchMode> modes) {
    return Stream.concat(
            soFar.stream(),
            modes.stream().flatMap(mode -> mode.windows().stream()).map(plan::valueOf))
        .reduce(Value::worse);
  }
}
