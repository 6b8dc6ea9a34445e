package sootline.campaign;

import java.util.Arrays;

/** A signal that is straight between its points, and level beyond them. */
final class Profile {
  private double[] times = {0};
  private double[] values;

  Profile(double first) {
    values = new double[] {first};
  }

  /** Goes straight from the last point to this one. */
  Profile to(double time, double value) {
    int size = times.length;
    times = Arrays.copyOf(times, size + 1);
    values = Arrays.copyOf(values, size + 1);
    times[size] = Math.max(time, Math.nextUp(times[size - 1]));
    values[size] = value;
    return this;
  }

  /** Stays level until a time, and then moves. */
  Profile move(double time, double seconds, double value) {
    return to(time, values[values.length - 1]).to(time + seconds, value);
  }

  double at(double time) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found + 1 : -found - 1;
    if (next == 0 || next == times.length) {
      return values[Math.max(0, next - 1)];
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }
}
