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
import sootline.procedure.Criterion;
import sootline.procedure.SheetMeter;
import sootline.procedure.Value;
import sootline.procedure.locomotive.LocomotiveRules.Peaks;
import sootline.procedure.locomotive.Position.Kind;

/** One run through the modes, from an idle to the end of full power. */
final class Attempt {
  private final LocomotivePlan plan;
  private final List<SheetMeter> meters;
  private final List<NotchMode> modes = new ArrayList<>();
  private final List<Peak> peaks3 = new ArrayList<>();
  private final List<Peak> peaks30 = new ArrayList<>();

  Attempt(LocomotivePlan plan, List<SheetMeter> meters, double startS) {
    this.plan = plan;
    this.meters = meters;
    for (int i = 0; i < meters.size(); i++) {
      peaks3.add(Peak.threeSeconds());
      peaks30.add(Peak.thirtySecondsEachSecondFrom(startS));
    }
  }

  List<NotchMode> modes() {
    return modes;
  }

  void add(int meterIndex, double timeS, double opacityPct, double periodS) {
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
    criteria.addAll(failedOrWorst(NotchMode::gap, rising.reversed()));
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
