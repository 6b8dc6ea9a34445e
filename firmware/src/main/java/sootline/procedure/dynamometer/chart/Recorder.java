package sootline.procedure.dynamometer.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import sootline.procedure.meter.SheetMeter;
import sootline.smoke.Intervals;
import sootline.smoke.LowPass;
import sootline.smoke.Opacity;
import sootline.smoke.PathConverter;
import sootline.smoke.Recent;

/** The last minutes of each meter's opacity: enough to read a mode at the moment that it ends. */
public final class Recorder {
  /** Three times the longest valid lug. */
  public static final double HORIZON_S = 130;

  private static final double READING_S = 0.5;

  private final double standardPathM;
  private final boolean convertsSamples;
  private final boolean filtered;
  private final List<Beam> beams;
  private double periodS;

  /** With {@code convertsSamples} each sample is taken to the standard path, else each mean. */
  public Recorder(
      List<SheetMeter> meters, double standardPathM, boolean convertsSamples, boolean filtered) {
    this.standardPathM = standardPathM;
    this.convertsSamples = convertsSamples;
    this.filtered = filtered;
    beams =
        meters.stream()
            .map(
                meter ->
                    new Beam(
                        meter,
                        new Recent(HORIZON_S),
                        new Recent(HORIZON_S),
                        new LowPass(),
                        new PathConverter(meter.pathLengthM(), standardPathM)))
            .toList();
  }

  private record Beam(
      SheetMeter meter,
      Recent measured,
      Recent converted,
      LowPass lowPass,
      PathConverter converter) {}

  public void setPeriod(double periodS) {
    this.periodS = periodS;
  }

  public double periodS() {
    return periodS;
  }

  public void add(int meterIndex, double timeS, double opacityPct) {
    Beam beam = beams.get(meterIndex);
    double reading = filtered ? beam.lowPass.next(timeS, opacityPct) : opacityPct;
    beam.measured.add(timeS, reading);
    if (convertsSamples) {
      beam.converted.add(timeS, beam.converter.convert(reading));
    }
  }

  public Stream<Recent> channels() {
    return beams.stream().map(Beam::measured);
  }

  /** The whole half seconds of a span, for every meter (86.884-13(d)(1), (2)). */
  public List<HalfSecond> readings(Span span, boolean lugging) {
    List<HalfSecond> readings = new ArrayList<>();
    long count = Intervals.index(span.seconds(), READING_S, periodS);
    for (long i = Math.max(0, count - (long) (HORIZON_S / READING_S)); i < count; i++) {
      double startS = span.startS() + i * READING_S;
      double fromS = startS - Intervals.slackS(periodS);
      for (Beam beam : beams) {
        double measured = beam.measured.mean(fromS, fromS + READING_S);
        double value =
            convertsSamples
                ? beam.converted.mean(fromS, fromS + READING_S)
                : Opacity.atPath(measured, beam.meter.pathLengthM(), standardPathM);
        if (!Double.isNaN(measured)) {
          readings.add(new HalfSecond(beam.meter.number(), lugging, startS, measured, value));
        }
      }
    }
    return readings;
  }
}
