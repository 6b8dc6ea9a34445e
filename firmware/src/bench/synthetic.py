"""Synthetic traces for the benchmark. `synthetic.py federal FILE` writes examples/trace.csv."""

import sys
from pathlib import Path

import numpy as np

LUG_CURVE = [[600, 900], [900, 1500], [1200, 2100], [1500, 2100], [1800, 1800], [2000, 1400], [2200, 0]]
PATH_M = 0.152

NTE_SHEET = f"""procedure = "nte"
[engine]
id = "synthetic"
lug_curve = {LUG_CURVE}
[[meter]]
path_length_m = {PATH_M}
[meter.before]
zero = 0.0
span = 100.0
filters = [{{ certified = 10, read = 10.1 }}, {{ certified = 20, read = 19.8 }}, {{ certified = 40, read = 40.2 }}]
[meter.after]
zero = 0.2
span = 99.8
"""


def write(path, header, row_format, columns):
    with open(path, "w", encoding="ascii") as out:
        out.write(header + "\n")
        for start in range(0, len(columns[0]), 100_000):
            rows = zip(*(column[start : start + 100_000].tolist() for column in columns))
            out.write("".join(row_format % row for row in rows))


def nte(path, hours, rate_hz=100):
    """An engine that moves to a new operating point, in or out of the zone, every minute or two."""
    random = np.random.default_rng(1)
    time = np.arange(round(hours * 3600 * rate_hz)) / rate_hz
    changes = np.cumsum(random.uniform(40, 140, int(hours * 90) + 2))
    knots = np.column_stack([changes - 4, changes]).ravel()

    def wander(low, high, noise):
        levels = np.repeat(random.uniform(low, high, len(changes) + 1), 2)[1:-1]
        return np.interp(time, knots, levels) + random.normal(0, noise, len(time))

    columns = [time, wander(0.8, 3.5, 0.15), wander(900, 1900, 3), wander(400, 1550, 8)]
    write(path, "time_s,opacity_pct,speed_rpm,torque_nm", "%.2f,%.2f,%.1f,%.1f\n", columns)


def federal(path, rate_hz=2):
    """Three cycles of the engine of examples/sheet.toml, from straight lines and a little noise."""
    # Seconds since the last row, opacity, speed, throttle, torque.
    cycle = [
        (306, 1.2, 700, 0, 0),
        (0.5, 2, 745, 25, 120),
        (1.5, 5, 895, 30, 140),
        (0.5, 14, 905, 100, 500),
        (1.5, 26, 1180, 100, 760),
        (3.5, 11, 1885, 100, 900),
        (0.5, 9, 1850, 0, 0),
        (1.5, 4, 1500, 0, 0),
        (0.5, 9, 1500, 100, 900),
        (2, 15, 1620, 100, 1120),
        (8, 6, 2100, 100, 1010),
        (2, 5, 2200, 100, 970),
        (50, 4.5, 2200, 100, 970),
        (38, 9, 1490, 100, 1240),
        (0.5, 6, 1440, 0, 0),
        (6, 1.2, 700, 0, 0),
    ]
    knots = np.array([(0, 1.2, 700, 0, 0)] + cycle * 3 + [(10, 1.2, 700, 0, 0)])
    knot_times = np.cumsum(knots[:, 0])
    time = np.arange(int(knot_times[-1] * rate_hz)) / rate_hz
    random = np.random.default_rng(2)
    opacity, speed, throttle, torque = (np.interp(time, knot_times, knots[:, at]) for at in range(1, 5))
    columns = [
        time,
        opacity * (1 + random.normal(0, 0.03, len(time))) + random.normal(0, 0.08, len(time)),
        speed + random.normal(0, 2, len(time)),
        throttle,
        torque * (1 + random.normal(0, 0.003, len(time))),
    ]
    header = "time_s,opacity_pct,speed_rpm,throttle_pct,torque_nm"
    write(path, header, "%g,%.1f,%.0f,%.0f,%.0f\n", columns)


def nte_sheet(path):
    Path(path).write_text(NTE_SHEET, encoding="ascii")


if __name__ == "__main__":
    {"federal": federal, "nte": nte, "nte-sheet": nte_sheet}[sys.argv[1]](sys.argv[2], *map(float, sys.argv[3:]))
