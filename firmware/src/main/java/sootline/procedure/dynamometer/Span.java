package sootline.procedure.dynamometer;

/** A stretch of a trace. It holds the sample at its start, but not the one at its end. */
record Span(double startS, double endS) {
  double seconds() {
    return endS - startS;
  }

  /** Its last so many seconds, or all of it when it is shorter. */
  Span last(double seconds) {
    return new Span(Math.max(startS, endS - seconds), endS);
  }
}
