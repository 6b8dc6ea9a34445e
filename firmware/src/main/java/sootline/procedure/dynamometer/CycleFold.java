package sootline.procedure.dynamometer;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import sootline.json.Json;
import sootline.procedure.Columns;
import sootline.procedure.Findings;
import sootline.procedure.Fold;
import sootline.procedure.Grounds;
import sootline.procedure.Progress;
import sootline.procedure.dynamometer.cell.Equipment;
import sootline.procedure.dynamometer.chart.Pen;
import sootline.procedure.dynamometer.chart.Recorder;
import sootline.procedure.dynamometer.chart.Sample;
import sootline.procedure.meter.Recheck;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Doubt;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.smoke.LowPass;

/** Records each row, and steps the search for the modes at each instant that the pen has drawn. */
final class CycleFold implements Fold {
  private final CyclePlan plan;
  private final List<SheetMeter> meters;
  private final Run run;
  private final SmokeValues smoke;
  private final CycleView live;
  private final CycleAccount account;
  private final ThrottleEnds ends;
  private final int[] meterColumns;
  private final int speedColumn;
  private final int throttleColumn;
  private final int torqueColumn;
  private Phase phase;
  private boolean started;
  private double nowS;

  CycleFold(CyclePlan plan, List<SheetMeter> meters, Columns columns) {
    this.plan = plan;
    this.meters = meters;
    meterColumns = columns.of(meters);
    speedColumn = columns.find(Channels.SPEED);
    throttleColumn = columns.find(Channels.THROTTLE);
    torqueColumn = columns.find(Channels.TORQUE);
    Pen pen = new Pen(plan.engine(), plan.dynamometer(), this::step);
    // 1065.1127(e)(2) converts each sample.
    Recorder recorder =
        new Recorder(meters, plan.standardPathM(), plan.part1065(), plan.dynamometer().lowPass());
    List<Recheck> rechecks =
        meters.stream()
            .flatMap(meter -> meter.rechecks().stream())
            .sorted(Comparator.comparingDouble(Recheck::startS))
            .toList();
    run =
        new Run(
            plan,
            pen,
            recorder,
            new ModeJudge(plan, pen, rechecks),
            new Sequence(plan),
            new Unloading(plan));
    smoke = new SmokeValues(plan, meters.size());
    ends = new ThrottleEnds(plan.engine(), plan.dynamometer());
    live = new CycleView(run, smoke, ends, torqueColumn != Columns.ABSENT);
    account = new CycleAccount(run, smoke);
    phase = new Idle(run, 0);
  }

  @Override
  public void accept(Block rows, double periodS) {
    run.recorder().setPeriod(periodS);
    for (int row = 0; row < rows.size(); row++) {
      nowS = rows.times()[row];
      account.follow(nowS);
      for (int meter = 0; meter < meterColumns.length; meter++) {
        run.recorder().add(meter, nowS, rows.column(meterColumns[meter])[row]);
      }
      run.pen()
          .add(
              nowS,
              rows.column(speedColumn)[row],
              rows.column(throttleColumn)[row],
              torqueColumn == Columns.ABSENT ? Double.NaN : rows.column(torqueColumn)[row]);
    }
  }

  @Override
  public Progress progress() {
    // Time runs on even when speed and throttle fall silent, so that their gap shows.
    Sample last = run.pen().last();
    double drawnS = nowS - run.pen().lagS();
    return live.of(
        phase,
        drawnS - last.timeS() > ModeRules.GAP.band().high() ? last.at(drawnS) : last,
        last.at(nowS));
  }

  @Override
  public Grounds grounds() {
    Sequence sequence = run.sequence();
    List<Cycle> cycles = new ArrayList<>(sequence.counting());
    phase
        .cycle()
        .filter(running -> running.valid() && !sequence.satisfied())
        .ifPresent(cycles::add);
    List<Doubt> doubts = new ArrayList<>();
    meters.forEach(meter -> Equipment.doubtOfPath(meter).ifPresent(doubts::add));
    double measuredKw =
        cycles.stream()
            .mapToDouble(Cycle::holdKw)
            .filter(Double::isFinite)
            .average()
            .orElse(sequence.preconditioningKw());
    plan.engine().doubtOfPower(measuredKw, plan.text().paths()).ifPresent(doubts::add);
    return new Grounds(
        cycles.isEmpty() ? nowS : cycles.get(0).span().startS(),
        cycles.stream().flatMap(smoke::stretches).toList(),
        doubts);
  }

  @Override
  public Findings finish() {
    run.pen().finish(nowS);
    phase.end(run.pen().last());
    phase = new Idle(run, nowS);
    Sequence sequence = run.sequence();
    List<Criterion> criteria = new ArrayList<>(plan.cell());
    criteria.addAll(sequence.criteria(ends.mismatch()));
    ObjectNode details = Json.object();
    ArrayNode cycles = details.putArray("cycles");
    sequence.cycles().forEach(cycle -> cycles.add(cycle.toJson(plan, sequence.uses(cycle))));
    details.set("hold_reference_kw", Json.number(sequence.holdReferenceKw(), 2));
    List<Cycle> valued = sequence.forValues();
    return new Findings(
        smoke.of(valued), plan.cited(criteria), warnings(valued), account.of(nowS), details);
  }

  private void step(Sample sample) {
    if (!started && sample.open()) {
      phase = Preconditioning.underWay(run, sample.timeS());
    }
    started = true;
    phase = phase.next(sample);
    run.unloading().watch(sample);
    ends.add(sample, run.pen().stepS());
  }

  private List<String> warnings(List<Cycle> valued) {
    List<String> warnings = new ArrayList<>(run.unloading().warnings());
    if (!run.sequence().satisfied() && !valued.isEmpty()) {
      warnings.add(
          valued.stream()
              .map(cycle -> String.valueOf(cycle.number()))
              .collect(
                  Collectors.joining(
                      ", ",
                      "the values are only a guide: cycle" + (valued.size() > 1 ? "s " : " "),
                      " gave them")));
    }
    if (run.sequence().leftOut() > 0) {
      warnings.add(run.sequence().leftOut() + " early cycles that were not used are not listed");
    }
    if (plan.dynamometer().lowPass() && run.recorder().periodS() >= LowPass.LONGEST_STEP_S) {
      warnings.add(
          "the 10 Hz filter had no effect, because the trace is sampled too slowly for it");
    }
    return warnings;
  }
}
