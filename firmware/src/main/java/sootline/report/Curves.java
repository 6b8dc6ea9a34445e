package sootline.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import sootline.smoke.Block;
import sootline.smoke.Trace;

/** Collects what the plots need of a trace, and fills it all in one reading. */
final class Curves {
  private final Trace trace;
  private final double durationS;
  private final String opacityTitle;
  private final List<Consumer<Block>> readers = new ArrayList<>();
  private double originS = Double.NaN;

  Curves(ReportInput result, Trace trace) {
    this.trace = trace;
    double knownS = result.origin().trace().durationS();
    durationS = Double.isNaN(knownS) ? measure(trace) : knownS;
    opacityTitle = new OpticalPaths(result).plotTitle();
  }

  String opacityTitle() {
    return opacityTitle;
  }

  double durationS() {
    return durationS;
  }

  /**
   * A curve for each of the trace's channels that is wanted. They are empty until {@link #read}.
   */
  List<Curve> of(Predicate<String> wanted, double fromS, double toS, int slices) {
    List<Curve> curves = new ArrayList<>();
    for (String channel : trace.channels().stream().filter(wanted).toList()) {
      Curve curve = new Curve(channel, fromS, toS, slices);
      int column = trace.channels().indexOf(channel);
      readers.add(rows -> curve.accept(rows.times(), rows.column(column), rows.size(), originS));
      curves.add(curve);
    }
    return curves;
  }

  void alsoTell(Consumer<Block> reader) {
    readers.add(reader);
  }

  void read() {
    trace.read(
        rows -> {
          if (rows.size() > 0) {
            originS = Double.isNaN(originS) ? rows.times()[0] : originS;
            readers.forEach(reader -> reader.accept(rows));
          }
        });
  }

  private static double measure(Trace trace) {
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    trace.read(
        rows -> {
          if (rows.size() > 0) {
            times.accept(rows.times()[0]);
            times.accept(rows.times()[rows.size() - 1]);
          }
        });
    return times.getCount() == 0 ? 0 : times.getMax() - times.getMin();
  }
}
