package sootline.procedure.dynamometer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import sootline.procedure.Criterion;
import sootline.procedure.Progress;
import sootline.procedure.Value;

/** The progress of a live test: the present mode, and each cycle with why it is void. */
final class CycleView {
  private final Run run;
  private final SmokeValues smoke;
  private final boolean hasTorque;
  private List<Value> values = List.of();
  private int valuedBeforeCycle = 1;

  CycleView(Run run, SmokeValues smoke, boolean hasTorque) {
    this.run = run;
    this.smoke = smoke;
    this.hasTorque = hasTorque;
  }

  ObjectNode of(Phase actual, Sample now) {
    Phase phase = presumed(actual, now);
    Sequence sequence = run.sequence();
    if (valuedBeforeCycle != sequence.nextNumber()) {
      valuedBeforeCycle = sequence.nextNumber();
      values = smoke.of(sequence.forValues());
    }
    boolean preconditioning = phase instanceof Preconditioning;
    boolean complete = sequence.satisfied() || (sequence.exhausted() && !preconditioning);
    boolean recheck = phase instanceof Idle idle && idle.allowsRecheck(now);
    Progress progress = complete ? done() : phase.coach(now);
    ObjectNode json = progress.toJson(complete, recheck && !complete, values, warnings(phase));
    json.put("valid_cycles", sequence.counted());
    ArrayNode cycles = json.putArray("cycles");
    sequence.cycles().forEach(cycle -> list(cycles, cycle.number(), true, cycle.criteria()));
    if (!complete && (phase instanceof Idle || phase.cycle().isPresent())) {
      List<Criterion> known = new ArrayList<>();
      phase.cycle().ifPresent(cycle -> known.addAll(cycle.criteria()));
      phase.cycle().ifPresent(cycle -> known.add(ModeRules.GAP.judge(cycle.longestGapS())));
      known.addAll(phase.foresee(now));
      list(cycles, sequence.nextNumber(), false, known);
    }
    return json;
  }

  /** A test's first run-up, if no full idle came before it, is shown as preconditioning. */
  private Phase presumed(Phase phase, Sample now) {
    OptionalDouble fromS = phase.runUpFromS();
    boolean noIdle =
        phase.cycle().stream()
            .flatMap(cycle -> cycle.criteria().stream())
            .anyMatch(each -> each.failed() && each.rule().equals(ModeRules.IDLE_DURATION));
    return fromS.isPresent() && noIdle && run.sequence().awaitsPreconditioning()
        ? new Preconditioning(run, fromS.getAsDouble(), now.timeS(), /* whole= */ true)
        : phase;
  }

  private Progress done() {
    String next =
        run.sequence().satisfied()
            ? "Close the throttle, then check the meter's drift"
            : "Six cycles have run: precondition the engine and start again";
    return new Progress("done", "Cycles done", 0, next);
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
    if (!hasTorque) {
      warnings.add("there is no torque channel, so the verdict will be UNVERIFIED at best");
    } else if (phase instanceof Idle && Double.isNaN(run.sequence().holdReferenceKw())) {
      warnings.add("preconditioning power is not known yet; precondition the engine first");
    }
    return warnings;
  }

  private static void list(ArrayNode cycles, int number, boolean finished, List<Criterion> known) {
    List<String> reasons =
        known.stream().filter(Criterion::failed).map(Criterion::message).distinct().toList();
    ObjectNode json = cycles.addObject().put("number", number).put("valid", reasons.isEmpty());
    reasons.forEach(json.put("finished", finished).putArray("reasons")::add);
  }
}
