package sootline.acquisition;

/** All channels at one moment of the common time base. It is valid only during a call. */
public interface Frame {
  long nanos();

  /** The channel's reading if one was taken at this very moment, else NaN. */
  double fresh(int channel);

  /** The channel's last reading; NaN once that is stale or the channel is in fault. */
  double held(int channel);
}
