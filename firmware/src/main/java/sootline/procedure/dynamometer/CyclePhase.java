package sootline.procedure.dynamometer;

import java.util.List;
import java.util.Optional;
import sootline.procedure.Criterion;

/** A phase between the first opening of the throttle and the end of the lug. */
abstract class CyclePhase implements Phase {
  final Run run;
  final Cycle cycle;
  final double startS;
  private final Mode mode;

  CyclePhase(Run run, Cycle cycle, Mode mode, double startS) {
    this.run = run;
    this.cycle = cycle;
    this.mode = mode;
    this.startS = startS;
  }

  @Override
  public Optional<Cycle> cycle() {
    return Optional.of(cycle);
  }

  @Override
  public void end(Sample last) {
    giveUp(last, ModeRules.COMPLETE.require(false, "the trace ends before the lug does"));
  }

  Span until(Sample sample) {
    return new Span(startS, sample.timeS());
  }

  /** Ends the cycle in this mode, as an invalid one. */
  void giveUp(Sample sample, Criterion why) {
    cycle.addMode(mode, until(sample), List.of(why));
    run.sequence().add(cycle);
  }
}
