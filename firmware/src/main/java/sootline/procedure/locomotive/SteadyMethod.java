package sootline.procedure.locomotive;

/** How a mode's steady-state value is taken. */
public enum SteadyMethod {
  /** The mean from 120 to 180 s after the notch change: 92.131(b)(3)(ii). */
  DIGITAL("", "", 180),

  /** The highest reading after two minutes, but for peaks under 5 s: 92.131(b)(3)(i). */
  CHART("digitised_chart", "Digitised from a chart", 180),

  /** As {@link #DIGITAL}, but a shorter mode gives the mean of its last 60 s. */
  RAMPED_MODAL("ramped_modal", "Ramped-modal cycle", 60);

  final String key;
  final String label;
  final double shortestModeS;

  SteadyMethod(String key, String label, double shortestModeS) {
    this.key = key;
    this.label = label;
    this.shortestModeS = shortestModeS;
  }
}
