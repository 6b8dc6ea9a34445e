package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sootline.procedure.Columns;
import sootline.procedure.Findings;
import sootline.procedure.Fold;
import sootline.procedure.Grounds;
import sootline.procedure.Progress;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Criterion;
import sootline.procedure.rule.Value;
import sootline.procedure.witness.Stretch;
import sootline.smoke.Block;
import sootline.smoke.Intervals;

/** Cuts the rows into seconds, which are equally spaced as 86.1372(e) asks. */
final class NteFold implements Fold {
  /** At 1 Hz, a shorter step may leave a second empty though no reading was lost. */
  private static final double LONGEST_JITTERY_STEP_S = 1.5;

  private final NtePlan plan;
  private final Columns columns;
  private final List<SheetMeter> opacimeters;
  private final List<SheetMeter> filterMeters;
  private final List<Regeneration> signals;
  private final Second second;
  private final Shift shift;
  private final ZoneView live;
  private @Nullable Progress progress;
  private double lastS;
  private double periodS;

  NteFold(NtePlan plan, List<SheetMeter> meters, Columns columns) {
    this.plan = plan;
    this.columns = columns;
    opacimeters = meters.stream().filter(meter -> meter.kind() != SheetMeter.Kind.FILTER).toList();
    filterMeters = meters.stream().filter(meter -> meter.kind() == SheetMeter.Kind.FILTER).toList();
    signals = plan.regeneration().signalsIn(columns);
    second = new Second(opacimeters, columns);
    shift = new Shift(plan, opacimeters.size(), signals);
    live = new ZoneView(plan.zone(), shift);
  }

  @Override
  public void accept(Block rows, double periodS) {
    this.periodS = periodS;
    double slackS = Intervals.slackS(periodS);
    double[] times = rows.times();
    int size = rows.size();
    for (int from = 0, to; from < size; from = to) {
      reach(times[from]);
      double endS = (double) (second.index() + 1);
      to = from + 1;
      while (to < size && times[to] + slackS < endS) {
        to++;
      }
      second.add(rows, from, to);
      for (int signal = 0; signal < signals.size(); signal++) {
        signals.get(signal).add(rows, from, to);
      }
      lastS = times[to - 1];
    }
  }

  @Override
  public Progress progress() {
    if (progress == null) {
      progress = live.of(outcome());
    }
    return progress;
  }

  @Override
  public Grounds grounds() {
    Stream<Stretch> events =
        shift.events().stream()
            .filter(Event::valid)
            .map(
                event ->
                    Stretch.of(
                        "an event",
                        (double) event.startS(),
                        (double) (event.startS() + event.seconds())));
    Stream<Stretch> steady = plan.steadyTest() ? shift.steadySpells().stream() : Stream.empty();
    return new Grounds(
        0,
        Stream.concat(events, steady).sorted(Comparator.comparingDouble(Stretch::startS)).toList(),
        shift.doubts());
  }

  @Override
  public Findings finish() {
    // The last sample stands for a period, as every other does. A part of a second is dropped.
    reach(lastS + periodS);
    shift.finish();
    ShiftFindings outcome = outcome();
    List<Value> own = outcome.values();
    List<Criterion> criteria = new ArrayList<>(outcome.criteria());
    plan.exclusions().judge(columns).ifPresent(criteria::add);
    plan.regeneration().judge(signals).ifPresent(criteria::add);
    ObjectNode details = outcome.toJson();
    Replicates replicates = plan.replicates();
    if (!replicates.others().isEmpty()) {
      criteria.add(replicates.judge(own));
      details.set("replicates", replicates.toJson());
      details.set("own_values", Value.toJson(own));
    }
    return new Findings(
        replicates.average(own), criteria, outcome.warnings(), shift.account(), details);
  }

  /** Closes the present second if this time lies beyond it. */
  private void reach(double timeS) {
    long index = Intervals.index(timeS, 1, periodS);
    if (index > second.index()) {
      shift.add(second);
      shift.skip(
          second.index() + 1, index - second.index() - 1, timeS - lastS < LONGEST_JITTERY_STEP_S);
      second.begin(index);
      signals.forEach(Regeneration::beginSecond);
      progress = null;
    }
  }

  private ShiftFindings outcome() {
    return new ShiftFindings(plan, shift, opacimeters, filterMeters);
  }
}
