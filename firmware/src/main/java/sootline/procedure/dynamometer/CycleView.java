package sootline.procedure.dynamometer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import sootline.json.Json;
import sootline.procedure.Advice;
import sootline.procedure.Progress;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Value;

/** The progress of a live test: the present mode, and each cycle with why it is void. */
final class CycleView {
  private final Run run;
  private final SmokeValues smoke;
  private final ThrottleEnds ends;
  private final boolean hasTorque;
  private List<Value> values = List.of();
  private int valuedBeforeCycle = 1;

  CycleView(Run run, SmokeValues smoke, ThrottleEnds ends, boolean hasTorque) {
    this.run = run;
    this.smoke = smoke;
    this.ends = ends;
    this.hasTorque = hasTorque;
  }

  /** Criteria are foreseen up to {@code drawn}, and the timers run on to {@code now}. */
  Progress of(Phase actual, Sample drawn, Sample now) {
    Phase phase = presumed(actual, drawn);
    Sequence sequence = run.sequence();
    if (valuedBeforeCycle != sequence.nextNumber()) {
      valuedBeforeCycle = sequence.nextNumber();
      values = smoke.of(sequence.forValues());
    }
    boolean complete =
        sequence.satisfied() || (sequence.exhausted() && !(phase instanceof Preconditioning));
    ObjectNode details = Json.object().put("valid_cycles", sequence.counting().size());
    ArrayNode cycles = details.putArray("cycles");
    Map<String, String> voided = new LinkedHashMap<>();
    sequence.cycles().forEach(cycle -> list(cycles, voided, cycle.number(), true, cycle.cause()));
    if (!complete && (phase instanceof Idle || phase.cycle().isPresent())) {
      Optional<Criterion> cause =
          phase
              .cycle()
              .flatMap(Cycle::cause)
              .or(() -> phase.foresee(drawn).stream().filter(Criterion::failed).findFirst());
      list(cycles, voided, sequence.nextNumber(), false, cause);
    }
    Progress.State state =
        complete
            ? Progress.State.COMPLETE
            : phase instanceof Idle idle && idle.allowsRecheck(now)
                ? Progress.State.RECHECK_ALLOWED
                : Progress.State.RUNNING;
    return new Progress(
        complete ? done() : phase.coach(now), state, values, warnings(phase), voided, details);
  }

  /** A test's first run-up, if no full idle came before it, is shown as preconditioning. */
  private Phase presumed(Phase phase, Sample now) {
    OptionalDouble fromS = phase.runUpFromS();
    boolean noIdle =
        phase
            .cycle()
            .flatMap(Cycle::cause)
            .filter(cause -> cause.id().startsWith(Mode.IDLE.word()))
            .isPresent();
    return fromS.isPresent() && noIdle && run.sequence().awaitsPreconditioning()
        ? new Preconditioning(run, fromS.getAsDouble(), now.timeS(), Optional.empty())
        : phase;
  }

  private Advice done() {
    String next =
        run.sequence().satisfied()
            ? "Close the throttle, then check the meter's drift"
            : "Six cycles have run: precondition the engine and start again";
    return new Advice("done", "Cycles done", 0, next);
  }

  private List<String> warnings(Phase phase) {
    List<String> warnings = new ArrayList<>(run.unloading().warnings());
    List<Criterion> whole = new ArrayList<>(run.plan().cell());
    if (!(phase instanceof Preconditioning)) {
      whole.add(run.sequence().preconditioning());
    }
    whole.stream()
        .filter(Criterion::failed)
        .forEach(criterion -> warnings.add("the test is void: " + criterion.message()));
    ends.mismatch().filter(unused -> run.sequence().counting().isEmpty()).ifPresent(warnings::add);
    if (!hasTorque) {
      warnings.add("there is no torque channel, so the verdict will be UNVERIFIED at best");
    } else if (phase instanceof Idle && Double.isNaN(run.sequence().holdReferenceKw())) {
      warnings.add("preconditioning power is not known yet; precondition the engine first");
    }
    return warnings;
  }

  private static void list(
      ArrayNode cycles,
      Map<String, String> voided,
      int number,
      boolean finished,
      Optional<Criterion> cause) {
    ArrayNode reasons =
        cycles
            .addObject()
            .put("number", number)
            .put("valid", cause.isEmpty())
            .put("finished", finished)
            .putArray("reasons");
    cause
        .map(Criterion::message)
        .ifPresent(
            reason -> {
              reasons.add(reason);
              voided.put("Cycle " + number, reason);
            });
  }
}
