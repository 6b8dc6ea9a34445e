package sootline.procedure.locomotive;

import java.util.Locale;
import sootline.procedure.rule.Limit;

/** The three values of 92.131(b). */
enum Figure {
  PEAK_3S("3-second peak"),
  PEAK_30S("30-second peak"),
  STEADY_STATE("Steady state");

  private final String label;

  Figure(String label) {
    this.label = label;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Limit limit(double limitPct) {
    return Limit.opacity(word(), label, limitPct);
  }
}
