package sootline.procedure.locomotive;

import sootline.procedure.key.Group;
import sootline.procedure.key.Key;

/** How a mode's steady-state value is taken. */
public enum SteadyMethod {
  /** The mean from 120 to 180 s after the notch change: 92.131(b)(3)(ii). */
  DIGITAL,
  /** The highest reading after two minutes, but for peaks under 5 s: 92.131(b)(3)(i). */
  CHART,
  /** As {@link #DIGITAL}, but a shorter mode gives the mean of its last 60 s: 1033.525(c)(3). */
  RAMPED_MODAL;

  /** The key by which a sheet chooses it in place of the usual one. */
  Key<Boolean> key(Group group) {
    return this == CHART
        ? Key.flag(group, "digitised_chart", "Digitised from a chart")
            .help("the steady state is then the highest reading after 2 min")
        : Key.flag(group, "ramped_modal", "Ramped-modal cycle")
            .help("the modes then have the times of 1033.520");
  }
}
