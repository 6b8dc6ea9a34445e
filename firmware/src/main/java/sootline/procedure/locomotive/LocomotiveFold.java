package sootline.procedure.locomotive;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sootline.procedure.Columns;
import sootline.procedure.Findings;
import sootline.procedure.Fold;
import sootline.procedure.SheetMeter;
import sootline.procedure.locomotive.Position.Kind;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;

/**
 * Cuts a trace into modes, and the modes into attempts. The first valid attempt is the test, so a
 * warm-up that starts from idle is passed over; with none, the one that got furthest is.
 */
final class LocomotiveFold implements Fold {
  private final LocomotivePlan plan;
  private final List<SheetMeter> meters;
  private final int[] meterColumns;
  private final int notchColumn;
  private Attempt attempt;
  private Attempt best;
  private @Nullable RunningMode running;
  private boolean over;
  private double code = Double.NaN;
  private double firstAttemptS = Double.POSITIVE_INFINITY;
  private double nowS;
  private double periodS;

  LocomotiveFold(LocomotivePlan plan, List<SheetMeter> meters, Columns columns) {
    this.plan = plan;
    this.meters = meters;
    meterColumns = columns.of(meters);
    notchColumn = columns.require(Channels.NOTCH, "to find the modes");
    attempt = new Attempt(plan, meters, 0);
    best = attempt;
  }

  @Override
  public void accept(Block rows, double periodS) {
    this.periodS = periodS;
    double[] codes = rows.column(notchColumn);
    for (int row = 0; row < rows.size() && !over; row++) {
      nowS = rows.times()[row];
      if (codes[row] != code && !Double.isNaN(codes[row])) {
        code = codes[row];
        moveTo(plan.throttle().at(code));
      }
      for (int meter = 0; meter < meterColumns.length && running != null; meter++) {
        double opacityPct = rows.column(meterColumns[meter])[row];
        if (!Double.isNaN(opacityPct)) {
          running.add(meter, nowS, opacityPct, periodS);
          attempt.add(meter, nowS, opacityPct, periodS);
        }
      }
    }
  }

  @Override
  public ObjectNode progress() {
    Optional<NotchMode> now = Optional.ofNullable(running).map(mode -> mode.soFar(nowS, periodS));
    return new NotchView(plan, over ? best : attempt, now.filter(this::counts)).toJson(over);
  }

  @Override
  public Findings finish(List<SheetMeter> finalMeters) {
    // The last sample stands for a period, as every other does.
    endMode(nowS + periodS);
    endAttempt();
    List<String> warnings = new ArrayList<>();
    List<NotchMode> modes = best.modes();
    if (!modes.isEmpty() && firstAttemptS < modes.get(0).startS()) {
      warnings.add(
          "the run that starts at %s s is not a valid test, and was taken as a warm-up"
              .formatted(Decimals.text(firstAttemptS, 1)));
    }
    return new Findings(
        best.values(List.of()),
        best.criteria(),
        warnings,
        best.toJson(),
        modes.stream().filter(mode -> mode.position().code() > 0).map(NotchMode::changeS).toList());
  }

  private void moveTo(Position position) {
    if (running != null && running.position().equals(position)) {
      return;
    }
    if (running != null && !running.settled(nowS)) {
      running.passOnTo(position, nowS);
      return;
    }
    double[] lastReadingsS = running == null ? new double[meters.size()] : running.lastReadingsS();
    endMode(nowS);
    if (over) {
      return;
    }
    if (attempt.modes().isEmpty()) {
      attempt = new Attempt(plan, meters, nowS);
      Arrays.fill(lastReadingsS, nowS);
    }
    running = new RunningMode(plan, meters, position, nowS, lastReadingsS);
  }

  private void endMode(double endS) {
    if (running == null) {
      return;
    }
    NotchMode mode = running.close(endS, periodS);
    running = null;
    if (counts(mode)) {
      firstAttemptS = Math.min(firstAttemptS, mode.startS());
      attempt.add(mode, periodS);
      if (mode.position().kind() == Kind.FULL_POWER) {
        endAttempt();
      }
    }
  }

  private boolean counts(NotchMode mode) {
    return !attempt.modes().isEmpty() || mode.position().kind() == Kind.IDLE;
  }

  private void endAttempt() {
    if (!over && !attempt.modes().isEmpty()) {
      over = attempt.valid();
      if (over || best.modes().isEmpty() || attempt.merit() > best.merit()) {
        best = attempt;
      }
    }
    attempt = new Attempt(plan, meters, nowS);
  }
}
