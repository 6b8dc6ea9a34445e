package sootline.session;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import sootline.hal.Health;
import sootline.hal.Sink;
import sootline.hal.Source;
import sootline.hal.SourceInfo;
import sootline.hal.sim.SimulatedCell;

/**
 * The simulator as a source with another opacity channel or a delay. Its meter reads exactly what
 * is held in the beam, so that a check can lie on a limit.
 */
record Tap(SimulatedCell cell, String channel, Duration delay) implements Source {
  static List<Source> exact(SimulatedCell cell) {
    return List.of(new Tap(cell, "opacity", Duration.ZERO));
  }

  @Override
  public SourceInfo info() {
    SourceInfo own = cell.info();
    return new SourceInfo(
        own.name(),
        own.driver(),
        Stream.concat(Stream.of(channel), own.channels().stream().skip(1)).toList(),
        own.staleAfter(),
        delay,
        own.kind(),
        own.pathLengthM(),
        own.simulated());
  }

  @Override
  public void start(Sink sink) {
    cell.start(
        new Sink() {
          @Override
          public void readings(long nanos, double[] values) {
            values[0] = cell.inBeamPct().orElse(values[0]);
            sink.readings(nanos, values);
          }

          @Override
          public void fault(long nanos, int place, String reason) {
            sink.fault(nanos, place, reason);
          }
        });
  }

  @Override
  public Health health() {
    return cell.health();
  }

  @Override
  public void close() {
    cell.close();
  }
}
