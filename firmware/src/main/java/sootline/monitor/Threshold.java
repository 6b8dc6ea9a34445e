package sootline.monitor;

import java.util.DoubleSummaryStatistics;
import sootline.provisioning.MonitorSettings.AlarmSettings;

/** An alarm's limit, averaging time, delay and hysteresis, fed once a second. */
final class Threshold {
  private final AlarmSettings settings;
  private final double sign;
  private final int windowS;
  private final RecentSeconds recent;
  private int pastLimitS;
  private double mean = Double.NaN;

  private Threshold(AlarmSettings settings, double sign) {
    this.settings = settings;
    this.sign = sign;
    this.windowS = Math.max(1, settings.averagingS());
    this.recent = new RecentSeconds(windowS);
  }

  static Threshold above(AlarmSettings settings) {
    return new Threshold(settings, 1);
  }

  static Threshold below(AlarmSettings settings) {
    return new Threshold(settings, -1);
  }

  /**
   * Whether the alarm is on after this second. With under half of the window known (NaN is not
   * known), it stays as it was: a dead meter clears nothing.
   */
  boolean next(double value, boolean on) {
    recent.add(value);
    DoubleSummaryStatistics known = recent.summary(0, windowS);
    if (!settings.enabled() || known.getCount() * 2 < windowS) {
      return settings.enabled() && on;
    }
    mean = known.getAverage();
    double excess = sign * (mean - settings.limit());
    pastLimitS = excess > 0 ? Math.min(pastLimitS, settings.delayS()) + 1 : 0;
    return on ? excess > -settings.hysteresis() : pastLimitS > settings.delayS();
  }

  void discount(int seconds) {
    recent.discount(seconds);
  }

  double mean() {
    return mean;
  }

  AlarmSettings settings() {
    return settings;
  }
}
