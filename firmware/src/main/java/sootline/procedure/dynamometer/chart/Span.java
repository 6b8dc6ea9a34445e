package sootline.procedure.dynamometer.chart;

import sootline.smoke.Recent;

/** A stretch of a trace. It holds the sample at its start, but not the one at its end. */
public record Span(double startS, double endS) {
  public double seconds() {
    return endS - startS;
  }

  /** Its last so many seconds, or all of it when it is shorter. */
  public Span last(double seconds) {
    return new Span(Math.max(startS, endS - seconds), endS);
  }

  public boolean holds(double timeS) {
    return timeS >= startS && timeS < endS;
  }

  public Series of(Recent channel) {
    return Series.of(channel, startS, endS);
  }
}
