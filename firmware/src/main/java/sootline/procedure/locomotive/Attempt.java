package sootline.procedure.locomotive;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.locomotive.LocomotiveRules.Peaks;
import sootline.procedure.locomotive.Position.Kind;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Value;
import sootline.smoke.Decimals;

/** One run through the modes, from an idle to the end of full power. */
final class Attempt {
  private final LocomotivePlan plan;
  private final List<SheetMeter> meters;
  private final List<NotchMode> modes = new ArrayList<>();
  private final List<Peak> peaks3 = new ArrayList<>();
  private final List<Peak> peaks30 = new ArrayList<>();
  private final List<WorstCase> worstCases;

  Attempt(LocomotivePlan plan, List<SheetMeter> meters, double startS) {
    this.plan = plan;
    this.meters = meters;
    worstCases = meters.stream().map(WorstCase::new).toList();
    for (int i = 0; i < meters.size(); i++) {
      peaks3.add(Peak.threeSeconds());
      peaks30.add(Peak.thirtySecondsEachSecondFrom(startS));
    }
  }

  List<NotchMode> modes() {
    return modes;
  }

  void add(int meterIndex, double timeS, double opacityPct, double periodS) {
    worstCases.get(meterIndex).add(timeS, opacityPct, periodS);
    if (plan.rules().peaks() == Peaks.OVER_THE_TEST) {
      peaks3.get(meterIndex).add(timeS, opacityPct, periodS);
      peaks30.get(meterIndex).add(timeS, opacityPct, periodS);
    }
  }

  void add(NotchMode mode, double periodS) {
    modes.add(mode);
    peaks3.forEach(peak -> peak.close(mode.endS(), periodS));
    peaks30.forEach(peak -> peak.close(mode.endS(), periodS));
  }

  boolean valid() {
    return criteria().stream().noneMatch(Criterion::failed);
  }

  /** Whether it has left idle with a void mode, so that a return to idle starts afresh. */
  boolean spoilt() {
    return modes.stream().anyMatch(mode -> mode.position().kind() != Kind.IDLE)
        && (!modes.stream().allMatch(NotchMode::valid)
            || plan.rules().ordering() == LocomotiveRules.Ordering.FIXED);
  }

  double startS() {
    return modes.get(0).startS();
  }

  double unreadS() {
    return modes.isEmpty()
        ? 0
        : worstCases.stream().mapToDouble(WorstCase::unreadS).max().orElse(0);
  }

  Stream<Doubt> doubts() {
    List<Value> values = values(List.of());
    return modes.isEmpty()
        ? Stream.empty()
        : worstCases.stream().flatMap(each -> each.doubts(plan, values));
  }

  /** A 3 s peak below the 30 s one means that the highest reading lay outside the worst smoke. */
  List<String> warnings() {
    List<Value> values = values(List.of());
    return values.size() > 1 && Decimals.under(values.get(0).value(), values.get(1).value())
        ? List.of(
            "the 3-second peak is below the 30-second peak, as the highest reading was a lone spike")
        : List.of();
  }

  /** How far it got: the positions that it held validly. */
  long merit() {
    return modes.stream().filter(NotchMode::valid).map(NotchMode::position).distinct().count();
  }

  List<Position> missing() {
    return plan.throttle().positions().stream()
        .filter(Position::required)
        .filter(position -> modes.stream().noneMatch(mode -> mode.position().equals(position)))
        .toList();
  }

  List<Criterion> criteria() {
    Comparator<Criterion> rising = Comparator.comparingDouble(Criterion::measured);
    List<Criterion> criteria = new ArrayList<>(List.of(sequence()));
    criteria.addAll(failedOrWorst(NotchMode::duration, rising));
    if (plan.method() == SteadyMethod.RAMPED_MODAL
        && criteria.stream().noneMatch(Criterion::failed)) {
      criteria.addAll(RampedCycle.shortfalls(modes));
    }
    criteria.addAll(failedOrWorst(NotchMode::gap, rising.reversed()));
    failedOrWorst(NotchMode::rate, rising).stream()
        .filter(Criterion::failed)
        .forEach(criteria::add);
    return criteria;
  }

  /** Each stack must comply. {@code running} has the windows of a mode that is not over. */
  List<Value> values(List<Window> running) {
    List<Value> values = new ArrayList<>();
    for (Figure figure : Figure.values()) {
      List<Double> byMeter =
          meters.stream()
              .map(meter -> highest(figure, meter, running))
              .map(window -> window.map(Window::normalisedPct).orElse(Double.NaN))
              .toList();
      Value.worstOf(plan.limit(figure), byMeter).ifPresent(values::add);
    }
    return values;
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object();
    ArrayNode modeList = json.putArray("modes");
    modes.forEach(mode -> modeList.add(mode.toJson()));
    ArrayNode windows = json.putArray("windows");
    for (Figure figure : Figure.values()) {
      for (SheetMeter meter : meters) {
        highest(figure, meter, List.of())
            .ifPresent(window -> window.addTo(windows).put("mode", modeOf(window)));
      }
    }
    return json;
  }

  /** The first mode that breaks a fixed order, with a position that is held now. */
  Optional<String> disorder(Optional<Position> now) {
    List<Position> held =
        Stream.concat(modes.stream().map(NotchMode::position), now.stream()).toList();
    for (int i = 1;
        plan.rules().ordering() == LocomotiveRules.Ordering.FIXED && i < held.size();
        i++) {
      if (plan.throttle().rank(held.get(i)) < plan.throttle().rank(held.get(i - 1))) {
        return Optional.of(
            held.get(i).words()
                + " came after "
                + held.get(i - 1).words()
                + ", against the rule's order");
      }
    }
    return Optional.empty();
  }

  private Criterion sequence() {
    if (modes.isEmpty()) {
      return plan.sequence().require(false, "the trace has no idle mode, which starts the test");
    }
    for (NotchMode mode : modes) {
      if (mode.position().kind() == Kind.UNKNOWN) {
        String cure = " is no notch; list percent-power settings in engine.power_settings_pct";
        return plan.sequence().require(false, mode.position().words() + cure);
      }
    }
    Optional<String> disorder = disorder(Optional.empty());
    if (disorder.isPresent()) {
      return plan.sequence().require(false, disorder.get());
    }
    List<Position> missing = missing();
    String names = missing.stream().map(Position::words).collect(Collectors.joining(", "));
    return plan.sequence().require(missing.isEmpty(), "the test lacks " + names);
  }

  /** The criterion of each mode that fails it; if none does, that of the first in this order. */
  private List<Criterion> failedOrWorst(
      Function<NotchMode, Criterion> criterion, Comparator<Criterion> order) {
    List<Criterion> all =
        modes.stream().map(mode -> criterion.apply(mode).about(mode.position().words())).toList();
    List<Criterion> failed = all.stream().filter(Criterion::failed).toList();
    return failed.isEmpty() ? all.stream().min(order).stream().toList() : failed;
  }

  private Optional<Window> highest(Figure figure, SheetMeter meter, List<Window> running) {
    int index = meters.indexOf(meter);
    Stream<Window> candidates =
        plan.rules().peaks() == Peaks.OVER_THE_TEST && figure != Figure.STEADY_STATE
            ? Window.of(meter, peaks3.get(index).level(), peaks30.get(index).level(), Level.NONE)
                .stream()
            : Stream.concat(
                modes.stream().flatMap(mode -> mode.windows().stream()), running.stream());
    return candidates
        .filter(window -> window.figure() == figure && window.meter().number() == meter.number())
        .max(Comparator.comparingDouble(Window::normalisedPct));
  }

  private String modeOf(Window window) {
    double middleS = (window.level().startS() + window.level().endS()) / 2;
    return modes.stream()
        .filter(mode -> middleS < mode.endS())
        .map(mode -> mode.position().name())
        .findFirst()
        .orElse("");
  }
}
