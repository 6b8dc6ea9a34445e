package sootline.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sootline.acquisition.Frame;
import sootline.calibration.Meter;

/** A raw frame seen through each meter's correction. */
final class CorrectedFrame implements Frame {
  private final @Nullable Meter[] meterOfChannel;
  private final double[] fresh;
  private final double[] held;
  private long nanos;

  CorrectedFrame(int width, List<Meter> meters) {
    meterOfChannel = new Meter[width];
    meters.forEach(meter -> meterOfChannel[meter.channel()] = meter);
    fresh = new double[width];
    held = new double[width];
  }

  Frame of(Frame raw) {
    nanos = raw.nanos();
    for (int channel = 0; channel < fresh.length; channel++) {
      Meter meter = meterOfChannel[channel];
      fresh[channel] = meter == null ? raw.fresh(channel) : meter.corrected(raw.fresh(channel));
      held[channel] = meter == null ? raw.held(channel) : meter.corrected(raw.held(channel));
    }
    return this;
  }

  @Override
  public long nanos() {
    return nanos;
  }

  @Override
  public double fresh(int channel) {
    return fresh[channel];
  }

  @Override
  public double held(int channel) {
    return held[channel];
  }
}
