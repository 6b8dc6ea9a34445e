package sootline.procedure.dynamometer.chart;

import java.util.ArrayDeque;
import java.util.function.Consumer;
import sootline.procedure.dynamometer.cell.Dynamometer;
import sootline.procedure.dynamometer.cell.Engine;
import sootline.smoke.Decimals;
import sootline.smoke.Recent;
import sootline.smoke.Units;

/**
 * Draws speed, throttle and torque as a chart recorder would: without the single samples that no
 * engine can follow. The modes are found, and judged, on these lines. Opacity never passes here.
 */
public final class Pen {
  private static final double SMOOTHING_S = 0.25;

  /** A reading on the very edge of a window is in it, however its stamp wavers. */
  private static final double JITTER_S = 0.005;

  private static final double LEAST_SPIKE_RPM = 40;
  private static final double LEAST_SPIKE_SHARE_OF_TORQUE = 0.05;

  /** An engine that slows by this much around a short dip of the throttle has felt it. */
  private static final double FELT_RPM = 100;

  private static final double MOST_HYSTERESIS_PCT = 2;

  /** The resolution that the texts ask of a recorder. More noise earns no more allowance. */
  private static final double MOST_NOISE_RPM = 30;

  private final Dynamometer cell;
  private final Consumer<Sample> reader;
  private final PenLine speed = PenLine.withoutSpikes(LEAST_SPIKE_RPM);
  private final PenLine throttle = new PenLine(0, this::mendThrottle);
  private final PenLine torque;
  private final ArrayDeque<Double> instants = new ArrayDeque<>();
  private double lastInstantS = Double.NEGATIVE_INFINITY;
  private Sample last = new Sample(0, Double.NaN, Double.NaN, false, false);
  private double flutterPct;

  /** {@code reader} takes each instant in turn, once it is drawn. */
  public Pen(Engine engine, Dynamometer cell, Consumer<Sample> reader) {
    this.cell = cell;
    this.reader = reader;
    torque = PenLine.withoutSpikes(LEAST_SPIKE_SHARE_OF_TORQUE * engine.ratedNm());
  }

  public void add(double timeS, double speedRpm, double throttlePct, double torqueNm) {
    speed.add(timeS, speedRpm);
    throttle.add(timeS, throttlePct);
    torque.add(timeS, torqueNm);
    if (!(Double.isNaN(speedRpm) && Double.isNaN(throttlePct))
        && Decimals.atLeast(timeS - lastInstantS, PenLine.STEP_S)) {
      instants.add(timeS);
      lastInstantS = timeS;
    }
    double drawnS = timeS - lagS();
    while (!instants.isEmpty() && instants.getFirst() <= drawnS) {
      step(instants.removeFirst());
    }
  }

  /** Draws what is left when the trace ends. */
  public void finish(double endS) {
    add(endS + 2 * lagS(), Double.NaN, Double.NaN, Double.NaN);
  }

  /** How far the instants are behind the trace. */
  public double lagS() {
    return Math.max(speed.lagS() + (stepS() < SMOOTHING_S ? SMOOTHING_S : 0), throttle.lagS());
  }

  /** The newest instant; its speed is NaN before the first. */
  public Sample last() {
    return last;
  }

  /** The usual time between two readings of speed. */
  public double stepS() {
    return speed.stepS();
  }

  /** The same for the throttle. */
  public double throttleStepS() {
    return throttle.stepS();
  }

  public Recent speed() {
    return speed.drawn;
  }

  /** Speed with its spikes, which runs ahead of the newest instant. */
  public Recent rawSpeed() {
    return speed.raw;
  }

  public Recent throttle() {
    return throttle.drawn;
  }

  public Recent torque() {
    return torque.drawn;
  }

  public Series powerKw(Span span) {
    return span.of(torque()).map((timeS, torqueNm) -> Units.powerKw(speed().at(timeS), torqueNm));
  }

  /** The standard deviation of the noise in speed. */
  public double noiseRpm(Span span) {
    Series readings = span.of(speed());
    // A ripple that is sampled at its crests bends more sharply than noise of its size does.
    return Math.min(MOST_NOISE_RPM, Math.min(readings.noise(), readings.deviation()));
  }

  /** The mean speed over a time that has this moment in its middle. */
  public double speedAround(double timeS, double widthS) {
    double reachS = widthS / 2 + JITTER_S;
    double mean = speed().mean(timeS - reachS, timeS + reachS);
    return Double.isNaN(mean) ? speed().at(timeS) : mean;
  }

  /** The median over such a time, which leaves a step or a bend where it is. */
  public double middleSpeedAround(double timeS, double widthS) {
    double reachS = widthS / 2 + JITTER_S;
    double median = speed().median(timeS - reachS, timeS + reachS);
    return Double.isNaN(median) ? speed().at(timeS) : median;
  }

  /** The highest reading of a throttle that is closed and has been so. */
  public double closedPct() {
    return cell.closedPct() + hysteresisPct();
  }

  private double hysteresisPct() {
    return Math.min(MOST_HYSTERESIS_PCT, 3 * flutterPct);
  }

  private void step(double timeS) {
    double speedRpm = speedAround(timeS, 2 * SMOOTHING_S);
    double pct = throttle().at(timeS);
    if (Double.isNaN(speedRpm) || Double.isNaN(pct)) {
      return;
    }
    boolean open = Decimals.atLeast(pct, cell.openPct() - (last.open() ? hysteresisPct() : 0));
    boolean closed = Decimals.atMost(pct, last.closed() ? closedPct() : cell.closedPct());
    if ((open && last.open()) || (closed && last.closed())) {
      flutterPct += (Math.abs(pct - last.throttlePct()) - flutterPct) / 16;
    }
    last = new Sample(timeS, speedRpm, pct, open, closed);
    reader.accept(last);
  }

  /** Dips are filled before peaks are cut, so that a dip beside an edge does not move the edge. */
  private double mendThrottle(double reading, PenLine.Around around) {
    double floor = Math.min(Math.max(around.before(), around.previous()), around.after());
    if (reading < floor) {
      double reachS = around.widthS() + speed.stepS() / 2;
      double fallRpm =
          speed.raw.at(around.timeS() - around.widthS() + speed.stepS() / 2)
              - speed.raw.at(around.timeS() + reachS);
      return fallRpm > FELT_RPM && reading < cell.openPct() / 2 ? reading : floor;
    }
    double ceiling =
        Math.max(
            Math.max(around.earlier(), around.before()), Math.max(around.after(), around.later()));
    return reading > ceiling ? ceiling : reading;
  }
}
