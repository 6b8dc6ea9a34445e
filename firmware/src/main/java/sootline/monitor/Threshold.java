package sootline.monitor;

import java.util.DoubleSummaryStatistics;
import java.util.function.Supplier;
import sootline.provisioning.MonitorSettings;
import sootline.provisioning.MonitorSettings.AlarmSettings;

/** An alarm's limit, averaging time, delay and hysteresis, fed once a second. */
final class Threshold {
  private final Supplier<AlarmSettings> inForce;
  private final double sign;

  private RecentSeconds recent = new RecentSeconds(1);
  private int pastLimitS;
  private double mean = Double.NaN;

  private Threshold(Supplier<MonitorSettings> settings, MonitorSettings.Watch watch, double sign) {
    this.inForce = () -> settings.get().alarm(watch);
    this.sign = sign;
  }

  static Threshold above(Supplier<MonitorSettings> settings, MonitorSettings.Watch watch) {
    return new Threshold(settings, watch, 1);
  }

  static Threshold below(Supplier<MonitorSettings> settings, MonitorSettings.Watch watch) {
    return new Threshold(settings, watch, -1);
  }

  /**
   * Whether the alarm is on after this second. With under half of the window known (NaN is not
   * known), it stays as it was: a dead meter clears nothing.
   */
  boolean next(double value, boolean on) {
    AlarmSettings settings = settings();
    int windowS = Math.max(1, settings.averagingS());
    recent = recent.ofLength(windowS);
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
    return inForce.get();
  }
}
