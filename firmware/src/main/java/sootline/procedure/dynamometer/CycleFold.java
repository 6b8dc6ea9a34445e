package sootline.procedure.dynamometer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sootline.json.Json;
import sootline.procedure.Columns;
import sootline.procedure.Criterion;
import sootline.procedure.Findings;
import sootline.procedure.Fold;
import sootline.procedure.SheetMeter;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.smoke.LowPass;
import sootline.smoke.Recent;
import sootline.smoke.Units;

/** Records each row, and steps the search for the modes once for each instant. */
final class CycleFold implements Fold {
  private final CyclePlan plan;
  private final Run run;
  private final Recorder recorder;
  private final SmokeValues smoke;
  private final CycleView live;
  private final int[] meterColumns;
  private final int speedColumn;
  private final int throttleColumn;
  private final int torqueColumn;

  private Phase phase;
  private Sample last = new Sample(0, Double.NaN, false, false);
  private boolean started;
  private double nowS;
  private double speedRpm = Double.NaN;
  private double throttlePct = Double.NaN;

  /** The instant whose rows are still coming in; NaN when it has been stepped. */
  private double pendingS = Double.NaN;

  CycleFold(CyclePlan plan, List<SheetMeter> meters, Columns columns) {
    this.plan = plan;
    meterColumns = columns.of(meters);
    speedColumn = columns.require(Channels.SPEED, "to find the modes");
    throttleColumn = columns.require(Channels.THROTTLE, "to find the modes");
    torqueColumn = columns.find(Channels.TORQUE);
    recorder = new Recorder(plan, meters);
    ModeJudge judge = new ModeJudge(plan, recorder);
    run = new Run(plan, recorder, judge, new Sequence(plan), new Unloading(plan.engine()));
    smoke = new SmokeValues(plan, meters.size());
    live = new CycleView(run, smoke, torqueColumn != Columns.ABSENT);
    phase = new Idle(run, 0);
  }

  @Override
  public void accept(Block rows, double periodS) {
    recorder.setPeriod(periodS);
    for (int row = 0; row < rows.size(); row++) {
      nowS = rows.times()[row];
      if (nowS - pendingS >= Recent.SAME_INSTANT_S) {
        step();
      }
      for (int meter = 0; meter < meterColumns.length; meter++) {
        recorder.addOpacity(meter, nowS, rows.column(meterColumns[meter])[row]);
      }
      recordEngine(rows.column(speedColumn)[row], rows.column(throttleColumn)[row]);
      if (torqueColumn != Columns.ABSENT) {
        double torqueNm = rows.column(torqueColumn)[row];
        recorder.torque.add(nowS, torqueNm);
        recorder.powerKw.add(nowS, Units.powerKw(speedRpm, torqueNm));
      }
    }
  }

  @Override
  public ObjectNode progress() {
    // Time runs on even when speed and throttle fall silent, so that their gap shows.
    boolean silent = nowS - last.timeS() > ModeRules.GAP.band().high();
    return live.of(
        phase, silent ? new Sample(nowS, last.speedRpm(), last.open(), last.closed()) : last);
  }

  @Override
  public Findings finish(List<SheetMeter> meters) {
    if (!Double.isNaN(pendingS)) {
      step();
    }
    phase.end(last);
    phase = new Idle(run, nowS);
    Sequence sequence = run.sequence();
    List<Criterion> criteria = new ArrayList<>(plan.cell());
    criteria.addAll(sequence.criteria());
    ObjectNode details = Json.object();
    ArrayNode cycles = details.putArray("cycles");
    sequence.cycles().forEach(cycle -> cycles.add(cycle.toJson(plan, sequence.uses(cycle))));
    details.set("hold_reference_kw", Json.number(sequence.holdReferenceKw(), 2));
    List<Cycle> valued = sequence.forValues();
    return new Findings(
        smoke.of(valued),
        plan.cited(criteria),
        warnings(valued),
        details,
        valued.stream().flatMap(Cycle::loadChangesS).toList());
  }

  private void recordEngine(double speed, double throttle) {
    recorder.speed.add(nowS, speed);
    recorder.throttle.add(nowS, throttle);
    speedRpm = Double.isNaN(speed) ? speedRpm : speed;
    throttlePct = Double.isNaN(throttle) ? throttlePct : throttle;
    if (Double.isNaN(pendingS) && !(Double.isNaN(speed) && Double.isNaN(throttle))) {
      pendingS = nowS;
    }
  }

  private void step() {
    double timeS = pendingS;
    pendingS = Double.NaN;
    if (Double.isNaN(speedRpm) || Double.isNaN(throttlePct)) {
      return;
    }
    Dynamometer cell = plan.dynamometer();
    last = new Sample(timeS, speedRpm, cell.isOpen(throttlePct), cell.isClosed(throttlePct));
    if (!started && last.open()) {
      phase = new Preconditioning(run, timeS, timeS, /* whole= */ false);
    }
    started = true;
    phase = phase.next(last);
    run.unloading().watch(last);
  }

  private List<String> warnings(List<Cycle> valued) {
    List<String> warnings = new ArrayList<>(run.unloading().warnings());
    if (!run.sequence().satisfied() && !valued.isEmpty()) {
      warnings.add(
          valued.stream()
              .map(cycle -> String.valueOf(cycle.number()))
              .collect(
                  Collectors.joining(", ", "the values are only a guide: cycles ", " gave them")));
    }
    if (run.sequence().leftOut() > 0) {
      warnings.add(run.sequence().leftOut() + " early cycles that were not used are not listed");
    }
    if (plan.dynamometer().lowPass() && recorder.periodS() >= LowPass.LONGEST_STEP_S) {
      warnings.add(
          "the 10 Hz filter had no effect, because the trace is sampled too slowly for it");
    }
    return warnings;
  }
}
