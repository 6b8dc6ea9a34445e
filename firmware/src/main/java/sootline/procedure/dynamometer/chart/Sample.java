package sootline.procedure.dynamometer.chart;

/** The engine at one instant, as the {@link Pen} draws it. */
public record Sample(
    double timeS, double speedRpm, double throttlePct, boolean open, boolean closed) {
  public Sample at(double laterS) {
    return new Sample(laterS, speedRpm, throttlePct, open, closed);
  }
}
