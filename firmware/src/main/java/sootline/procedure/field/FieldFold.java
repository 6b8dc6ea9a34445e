package sootline.procedure.field;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sootline.procedure.Columns;
import sootline.procedure.Findings;
import sootline.procedure.Fold;
import sootline.procedure.Grounds;
import sootline.procedure.Progress;
import sootline.procedure.meter.SheetMeter;
import sootline.procedure.rule.Value;
import sootline.smoke.Block;
import sootline.smoke.Channels;
import sootline.smoke.Recent;

/** Takes a trace row by row, and measures each acceleration as soon as it has ended. */
final class FieldFold implements Fold, Finder.Listener {
  /** Of more accelerations than this, the oldest are forgotten. */
  static final int MOST_KEPT = 30;

  static final double HORIZON_S = 100;
  private static final double IDLE_PIECE_S = 20;

  private final FieldPlan plan;
  private final List<SheetMeter> meters;
  private final int[] meterColumns;
  private final int speedColumn;
  private final int throttleColumn;
  private final int oilColumn;
  private final List<Gauge> gauges;
  private final Recent throttle = new Recent(HORIZON_S);
  private final SpeedTrack speed = new SpeedTrack(this::tick);
  private final Finder finder;
  private final List<Acceleration> accelerations = new ArrayList<>();

  /** The most smoke after each acceleration, and before the next, by its number. */
  private final NavigableMap<Integer, Value> strays = new TreeMap<>();

  private Standing standing;
  private @Nullable Opening opening;
  private double[] pressed = {};
  private int count;
  private double closedS;
  private double searchedS;
  private double nowS;
  private double periodS;
  private double oilC;

  private record Opening(double fromS, double startS, double idleRpm) {}

  FieldFold(FieldPlan plan, List<SheetMeter> meters, Columns columns) {
    this.plan = plan;
    this.meters = meters;
    meterColumns = columns.of(meters);
    speedColumn = columns.find(Channels.SPEED);
    throttleColumn = columns.find(Channels.THROTTLE);
    oilColumn = columns.find(Channels.OIL_TEMP);
    gauges = meters.stream().map(meter -> new Gauge(meter, plan.method())).toList();
    finder =
        plan.cuesS().isEmpty()
            ? new SpeedFinder(speed.smooth, plan.method().timing().restS(), this)
            : new Cues(plan.cuesS(), this);
    oilC = plan.sheet().get(Vehicle.OIL);
    standing = Standing.of(plan, meters, List.of());
  }

  @Override
  public void accept(Block rows, double medianStepS) {
    periodS = medianStepS;
    pressed = pressed.length < rows.size() ? new double[rows.size()] : pressed;
    for (int row = 0; row < rows.size(); row++) {
      nowS = rows.times()[row];
      speed.add(nowS, cell(rows, speedColumn, row));
      throttle.add(nowS, cell(rows, throttleColumn, row));
      for (int meter = 0; meter < meterColumns.length; meter++) {
        gauges.get(meter).readings.add(nowS, rows.column(meterColumns[meter])[row]);
      }
      double oil = cell(rows, oilColumn, row);
      oilC = count == 0 && !Double.isNaN(oil) ? oil : oilC;
      pressed[row] = finder.pressing() ? 1 : 0;
    }
  }

  private static double cell(Block rows, int column, int row) {
    return column == Columns.ABSENT ? Double.NaN : rows.column(column)[row];
  }

  @Override
  public double[] bursts() {
    return pressed;
  }

  private void tick(double timeS, double rpm) {
    finder.tick(timeS, rpm, speed.idleRpm());
    if (opening == null && timeS - searchedS > IDLE_PIECE_S + SpeedFinder.REACH_BACK_S) {
      searchIdle(timeS - SpeedFinder.REACH_BACK_S);
    }
  }

  @Override
  public void opened(double fromS, double startS, double idleRpm) {
    searchIdle(fromS);
    opening = new Opening(fromS, startS, idleRpm);
  }

  @Override
  public void closed(double toS) {
    close(toS, true);
  }

  private void close(double toS, boolean finished) {
    Opening from = Objects.requireNonNull(opening);
    Pedal run =
        Double.isNaN(from.idleRpm)
            ? Pedal.cued(from.startS)
            : Pedal.measured(
                speed.smooth,
                throttle,
                from.idleRpm,
                count == 0 ? from.fromS : closedS,
                from.fromS,
                toS);
    List<Puff> puffs = gauges.stream().map(gauge -> Puff.of(gauge, from.fromS, toS)).toList();
    accelerations.add(new Acceleration(++count, from.fromS, toS, finished, run, puffs));
    if (accelerations.size() > MOST_KEPT) {
      strays.headMap(accelerations.remove(0).number(), true).clear();
    }
    standing = Standing.of(plan, meters, List.copyOf(accelerations));
    opening = null;
    closedS = toS;
    searchedS = toS;
  }

  private void searchIdle(double untilS) {
    peak(searchedS, untilS).ifPresent(smoke -> strays.merge(count, smoke, Value::worse));
    searchedS = Math.max(searchedS, untilS);
  }

  private Optional<Value> peak(double fromS, double toS) {
    return Value.worstOf(
        plan.method().limit(),
        gauges.stream().map(gauge -> gauge.top(fromS, toS).value()).toList());
  }

  @Override
  public Progress progress() {
    Opening open = opening;
    boolean enough =
        standing.selection().holds() || count >= plan.method().most() || finder.spent();
    return new FieldCoach(standing, finder.cue(nowS), open == null && enough)
        .progress(
            nowS - (open == null ? closedS : open.fromS),
            open == null ? Optional.empty() : peak(open.fromS, nowS),
            plan.warnings(oilC));
  }

  @Override
  public boolean begun() {
    return count > 0 || opening != null;
  }

  @Override
  public Grounds grounds() {
    return standing.grounds(strays);
  }

  @Override
  public Findings finish() {
    Opening open = opening;
    if (open != null && nowS < open.startS) {
      opening = null;
    } else if (open != null) {
      close(nowS, isBackAtIdle(open));
    }
    searchIdle(nowS + periodS);
    return new FieldFindings(standing, strays, oilC).findings(nowS + periodS);
  }

  /** A recording may stop as soon as the engine has come down. */
  private boolean isBackAtIdle(Opening open) {
    return Double.isNaN(open.idleRpm)
        ? nowS - open.startS >= 1.5 * Cues.PEDAL_S
        : speed.smooth.at(nowS) < 1.5 * open.idleRpm && nowS - open.startS >= Cues.PEDAL_S;
  }
}
