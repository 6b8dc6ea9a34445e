package sootline.procedure.locomotive;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sootline.json.Json;
import sootline.procedure.Advice;
import sootline.procedure.Progress;
import sootline.procedure.locomotive.Position.Kind;
import sootline.procedure.rule.Criterion;

/**
 * The progress of a live test: a timer for each notch, and the notch that comes next.
 *
 * @param now the running mode; empty before the first idle and after the last notch
 */
record NotchView(LocomotivePlan plan, Attempt attempt, Optional<NotchMode> now) {
  /**
   * {@code over} says that a valid attempt has ended, and {@code givenUp} why an earlier one was
   * void.
   */
  Progress of(boolean over, Optional<String> givenUp) {
    boolean complete = over || now.filter(this::completes).isPresent();
    Optional<Position> next = complete ? Optional.empty() : next();
    ObjectNode details = Json.object().put("next_notch", next.map(Position::name).orElse(null));
    ArrayNode modes = details.putArray("modes");
    plan.throttle().positions().forEach(position -> modes.add(timer(position, complete)));
    Map<String, String> voided = voided();
    return new Progress(
        coach(complete, next, givenUp.isPresent()),
        complete ? Progress.State.COMPLETE : Progress.State.RUNNING,
        attempt.values(now.map(NotchMode::windows).orElse(List.of())),
        warnings(voided, givenUp),
        voided,
        details);
  }

  private List<String> warnings(Map<String, String> voided, Optional<String> givenUp) {
    List<String> warnings = new ArrayList<>();
    voided.forEach((what, why) -> warnings.add("the test is void: " + what + ": " + why));
    givenUp
        .filter(why -> attempt.modes().isEmpty())
        .ifPresent(
            why ->
                warnings.add(
                    "the run has ended, and does not count: "
                        + why
                        + ". A new one starts from idle"));
    now.ifPresent(
        mode -> {
          String passedOver =
              attempt.missing().stream()
                  .filter(
                      position ->
                          plan.throttle().rank(position) < plan.throttle().rank(mode.position()))
                  .map(Position::words)
                  .collect(Collectors.joining(", "));
          if (!passedOver.isEmpty()) {
            String ending = mode.position().kind() == Kind.FULL_POWER ? ", and ends the run" : "";
            warnings.add(
                "%s is out of turn%s; still to run before it: %s"
                    .formatted(mode.position().words(), ending, passedOver));
          }
        });
    return warnings;
  }

  /** A ramped-modal cycle has its own mode times, so the technician ends it. */
  private boolean completes(NotchMode mode) {
    return mode.position().kind() == Kind.FULL_POWER
        && plan.method() != SteadyMethod.RAMPED_MODAL
        && !mode.duration().failed()
        && attempt.missing().equals(List.of(mode.position()));
  }

  private Advice coach(boolean complete, Optional<Position> next, boolean again) {
    if (complete) {
      return new Advice("done", "Modes done", 0, "Return to idle, then check the meter's drift");
    }
    if (now.isEmpty()) {
      return again
          ? new Advice("waiting", "Start again", 0, "Set the throttle to idle to start a new run")
          : new Advice("waiting", "Warm-up", 0, "Set the throttle to idle to start the test");
    }
    NotchMode mode = now.get();
    String when =
        mode.duration().failed()
            ? "At " + (int) mode.duration().rule().band().low() + " s, "
            : "Now ";
    String action =
        next.map(position -> "move to " + position.words() + ifFitted(position))
            .orElse(
                attempt.missing().size() > 1 ? "return to idle to start again" : "end the test");
    return new Advice(
            mode.position().name(), mode.position().label(), mode.seconds(), when + action)
        .lasting(mode.duration().rule().band());
  }

  private static String ifFitted(Position position) {
    return position.required() ? "" : " if it is fitted, else to the next";
  }

  /** The first position that is still needed, or an optional one that comes straight after. */
  private Optional<Position> next() {
    List<Position> all = plan.throttle().positions();
    Optional<Position> present = now.map(NotchMode::position);
    if (present.filter(position -> position.kind() == Kind.FULL_POWER).isPresent()) {
      return Optional.empty();
    }
    int place = present.map(all::indexOf).orElse(-1);
    List<Position> missing = attempt.missing();
    return all.stream()
        .filter(position -> !present.equals(Optional.of(position)))
        .filter(
            position ->
                missing.contains(position)
                    || (place >= 0
                        && all.indexOf(position) == place + 1
                        && last(position).isEmpty()))
        .findFirst();
  }

  private Map<String, String> voided() {
    Map<String, String> voided = new LinkedHashMap<>();
    attempt
        .modes()
        .forEach(
            mode ->
                mode.criteria()
                    .filter(Criterion::failed)
                    .forEach(each -> voided.putIfAbsent(mode.position().words(), each.message())));
    now.filter(mode -> mode.gap().failed())
        .ifPresent(mode -> voided.putIfAbsent(mode.position().words(), mode.gap().message()));
    attempt
        .disorder(
            now.filter(mode -> mode.seconds() >= RunningMode.SHORTEST_HOLD_S)
                .map(NotchMode::position))
        .ifPresent(words -> voided.put("the order", words));
    return voided;
  }

  private ObjectNode timer(Position position, boolean complete) {
    Optional<NotchMode> running = now.filter(mode -> mode.position().equals(position));
    Optional<NotchMode> shown = running.or(() -> last(position));
    ObjectNode json = Json.object().put("name", position.name()).put("label", position.label());
    json.set("seconds", Json.number(shown.map(NotchMode::seconds).orElse(0.0), 1));
    json.put("min_s", plan.duration(position).band().low()).put("required", position.required());
    if (shown.isEmpty()) {
      json.putArray("reasons");
      return json.put("state", complete || passed(position) ? "skipped" : "pending");
    }
    NotchMode mode = shown.get();
    if (running.isPresent() && !complete) {
      mode.putFindings(json, Stream.of(mode.gap()));
      return json.put("state", mode.gap().failed() ? "void" : "running");
    }
    mode.putFindings(json, mode.criteria());
    return json.put("state", mode.valid() ? "done" : "void");
  }

  private boolean passed(Position position) {
    List<Position> all = plan.throttle().positions();
    return now.filter(mode -> all.indexOf(mode.position()) > all.indexOf(position)).isPresent();
  }

  private Optional<NotchMode> last(Position position) {
    return attempt.modes().stream()
        .filter(mode -> mode.position().equals(position))
        .reduce((earlier, later) -> later);
  }
}
