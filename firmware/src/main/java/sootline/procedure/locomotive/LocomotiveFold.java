package sootline.procedure.locomotive;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sootline.procedure.Columns;
import sootline.procedure.Findings;
import sootline.procedure.Fold;
import sootline.procedure.Grounds;
import sootline.procedure.Progress;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Doubt;
import sootline.procedure.rule.Value;
import sootline.procedure.witness.Stretch;
import sootline.smoke.Block;
import sootline.smoke.Channels;

/** Cuts a trace into modes. A notch that is gone again within a reading or so was never set. */
final class LocomotiveFold implements Fold {
  private static final double LONGEST_STRAY_S = 1.3;
  private static final int MOST_WAITING_ROWS = 4096;

  /** What a change of the notch has turned out to be. */
  private enum Change {
    STRAY,
    /** It was left again. A throttle passes idle between brake and power, which starts nothing. */
    PASSING,
    HELD
  }

  private final LocomotivePlan plan;
  private final List<SheetMeter> meters;
  private final int[] meterColumns;
  private final int notchColumn;
  private final AttemptLog attempts;
  private final UndonePresses undone;
  private final NotchLog notches = new NotchLog();

  /** The rows since the notch changed, which wait until the change has lasted. */
  private final Block waiting;

  private final double[] readings;
  private @Nullable RunningMode running;
  private double code = Double.NaN;
  private double nextCode = Double.NaN;
  private double nowS;
  private double periodS;
  private boolean repeated;
  private boolean leftIdle;
  private boolean finished;

  LocomotiveFold(LocomotivePlan plan, List<SheetMeter> meters, Columns columns) {
    this.plan = plan;
    this.meters = meters;
    meterColumns = columns.of(meters);
    notchColumn = columns.find(Channels.NOTCH);
    undone = new UndonePresses(plan, meters, meterColumns, notchColumn);
    attempts = new AttemptLog(plan, meters);
    waiting = new Block(meters.stream().map(SheetMeter::channel).toList(), 0);
    readings = new double[meters.size()];
  }

  @Override
  public void accept(Block rows, double periodS) {
    this.periodS = periodS;
    undone.correct(rows, periodS);
    for (int row = 0; row < rows.size(); row++) {
      double timeS = rows.times()[row];
      double read = rows.column(notchColumn)[row];
      notches.add(timeS, read);
      repeated = waiting.size() > 0 && (repeated || read == nextCode);
      if (waiting.size() > 0) {
        weigh(timeS - waiting.times()[0], read);
      }
      nextCode = Double.isNaN(read) ? nextCode : read;
      for (int meter = 0; meter < readings.length; meter++) {
        readings[meter] = rows.column(meterColumns[meter])[row];
      }
      waiting.add(timeS, readings);
      if (nextCode == code || Double.isNaN(code)) {
        release(Double.isNaN(nextCode) ? Change.STRAY : Change.HELD);
      }
    }
  }

  @Override
  public Progress progress() {
    return new NotchView(plan, attempts.present(), now()).of(attempts.over(), attempts.givenUp());
  }

  @Override
  public boolean begun() {
    return leftIdle || progress().values().stream().anyMatch(Value::overLimit);
  }

  @Override
  public Grounds grounds() {
    Attempt attempt = finished ? attempts.best() : attempts.present();
    List<Stretch> judged =
        Stream.concat(attempt.modes().stream(), now().stream())
            .map(mode -> Stretch.of(mode.position().words(), mode.startS(), mode.endS()))
            .toList();
    Stream<Doubt> doubts = Stream.concat(attempts.doubts(attempt), undone.doubt().stream());
    if (judged.isEmpty()) {
      return new Grounds(nowS, judged, doubts.toList());
    }
    double fromS = judged.get(0).startS();
    Optional<Doubt> unread = notches.doubt(fromS, judged.get(judged.size() - 1).endS(), nowS);
    return new Grounds(fromS, judged, Stream.concat(doubts, unread.stream()).toList());
  }

  @Override
  public Findings finish() {
    // A change in the last moment had no time to last.
    release(Change.STRAY);
    // The last sample stands for a period, as every other does.
    endMode(nowS + periodS);
    attempts.end(nowS);
    finished = true;
    Attempt best = attempts.best();
    return new Findings(
        best.values(List.of()),
        best.criteria(),
        Stream.concat(attempts.warnings().stream(), undone.warnings().stream()).toList(),
        attempts.account(nowS + periodS),
        best.toJson());
  }

  private Optional<NotchMode> now() {
    return Optional.ofNullable(running)
        .filter(mode -> attempts.takes(mode.position()))
        .map(mode -> mode.soFar(nowS, periodS));
  }

  private void weigh(double waitedS, double read) {
    boolean real = waitedS > LONGEST_STRAY_S && (repeated || !notches.steady());
    boolean settled = waitedS >= RunningMode.SHORTEST_HOLD_S || !mayStartAfresh();
    if ((real && settled) || waiting.size() == MOST_WAITING_ROWS) {
      release(Change.HELD);
    } else if (read != nextCode && !Double.isNaN(read)) {
      release(real || read != code ? Change.PASSING : Change.STRAY);
    }
  }

  private boolean mayStartAfresh() {
    return attempts.underWay()
        && plan.throttle().at(nextCode).kind() == Position.Kind.IDLE
        && plan.throttle().at(code).kind() != Position.Kind.FULL_POWER;
  }

  private void release(Change change) {
    for (int row = 0; row < waiting.size(); row++) {
      nowS = waiting.times()[row];
      if (change != Change.STRAY && nextCode != code) {
        code = nextCode;
        moveTo(plan.throttle().at(code), change == Change.HELD);
      }
      for (int meter = 0; meter < readings.length && running != null; meter++) {
        double opacityPct = waiting.column(meter)[row];
        if (!Double.isNaN(opacityPct)) {
          running.add(meter, nowS, opacityPct, periodS);
          if (!attempts.over()) {
            attempts.present().add(meter, nowS, opacityPct, periodS);
          }
        }
      }
    }
    nextCode = code;
    repeated = false;
    waiting.setSize(0);
  }

  private void moveTo(Position position, boolean held) {
    leftIdle |= position.kind() != Position.Kind.IDLE;
    if (running != null && running.position().equals(position)) {
      return;
    }
    if (running != null && !running.settled(nowS)) {
      if (!held || !attempts.restartsAt(position)) {
        running.passOnTo(position, nowS);
        return;
      }
      running = null;
    }
    double[] lastReadingsS = running == null ? new double[meters.size()] : running.lastReadingsS();
    endMode(nowS);
    if (held && attempts.restartsAt(position)) {
      attempts.end(nowS);
    }
    if (attempts.begin(nowS)) {
      Arrays.fill(lastReadingsS, nowS);
    }
    running = new RunningMode(plan, meters, position, nowS, lastReadingsS);
  }

  private void endMode(double endS) {
    if (running != null) {
      attempts.add(running.close(endS, periodS), periodS);
      running = null;
    }
  }
}
