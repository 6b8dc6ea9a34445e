package sootline.hal;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;

/** A sink that keeps everything. */
public final class Recording implements Sink {
  public final List<Long> times = new CopyOnWriteArrayList<>();
  public final List<double[]> rows = new CopyOnWriteArrayList<>();
  public final List<String> faults = new CopyOnWriteArrayList<>();

  @Override
  public void readings(long nanos, double[] values) {
    times.add(nanos);
    rows.add(values.clone());
  }

  @Override
  public void fault(long nanos, int channel, String reason) {
    faults.add(channel + ": " + reason);
  }

  /** The readings of one channel. */
  public List<Double> of(int channel) {
    return rows.stream().map(row -> row[channel]).filter(value -> !value.isNaN()).toList();
  }

  public double last(int channel) {
    List<Double> values = of(channel);
    return values.isEmpty() ? Double.NaN : values.get(values.size() - 1);
  }

  public void awaitMore(int count) {
    int wanted = rows.size() + count;
    eventually(() -> rows.size() >= wanted);
  }

  public static void eventually(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(10)).atMost(Duration.ofSeconds(30)).until(condition);
  }
}
