"""The benchmark's peer: the NTE sums of `sootline analyze` in pandas.

It converts each sample to a 5 in path, takes one-second means, finds the events in the zone and
their highest 30 s mean. It checks no input, works out no hash, and judges no criterion.
"""

import json
import sys

import numpy as np
import pandas as pd

from synthetic import LUG_CURVE, PATH_M

trace = pd.read_csv(sys.argv[1])
time = trace.pop("time_s").to_numpy()
trace["opacity_pct"] = 100 * (1 - (1 - trace["opacity_pct"] / 100) ** (0.127 / PATH_M))
seconds = trace.groupby((time - time[0] + (time[1] - time[0]) / 4).astype(np.int64)).mean()

curve_rpm, curve_nm = np.array(LUG_CURVE).T
rpm = np.arange(curve_rpm[0], curve_rpm[-1], 0.01)
power = rpm * np.interp(rpm, curve_rpm, curve_nm)
n_lo, n_hi = rpm[power >= 0.5 * power.max()][0], rpm[power >= 0.7 * power.max()][-1]
speed, torque = seconds["speed_rpm"], seconds["torque_nm"]
inside = (
    (speed > n_lo + 0.15 * (n_hi - n_lo))
    & (torque >= 0.3 * curve_nm.max())
    & (speed * torque >= 0.3 * power.max())
)

in_window = inside.rolling(30).sum() == 30
transient = seconds["opacity_pct"].rolling(30).mean()[in_window].max()
events = int((in_window & ~in_window.shift(fill_value=False)).sum())
print(json.dumps({"transient": transient, "events": events}))
