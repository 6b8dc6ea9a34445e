package sootline.hal.gpio;

import java.io.IOException;
import java.sql.Connection;
import java.util.List;
import sootline.hal.SourceInfo;
import sootline.hal.board.Board;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;
import sootline.hal.source.SourceSettings;
import sootline.input.Setting;
import sootline.input.Table;

/** Engine speed from the times of pulses. A stopped engine and a broken wire look the same. */
public final class Tachometer implements Device {
  private static final Setting PIN = PinNumber.requiredKey("pin", "Pin");
  private static final Setting PULSES =
      Setting.number("pulses_per_rev", "Pulses a turn", 0.5, 360)
          .required("count them for one crankshaft turn");
  private static final Setting PULL_UP = Setting.flag("pull_up", "Pull the pin up").usually(true);
  private static final Setting STILL_IS_ZERO =
      Setting.flag("still_is_zero", "No pulses mean 0 rpm")
          .usually(false)
          .hint("Otherwise they are a fault, since a broken wire gives none either.");
  private static final Setting RATE = SourceSettings.rate(20, 100);
  public static final List<Setting> KEYS =
      Setting.all(List.of(PIN, PULSES, PULL_UP, STILL_IS_ZERO, RATE), SourceSettings.KEYS);

  private static final double SLOWEST_RPM = 60;

  private final Board board;
  private final int pin;
  private final boolean pullUp;
  private final double pulsesPerRev;
  private final boolean stillIsZero;
  private final SourceInfo info;
  private final long periodNanos;

  public Tachometer(Table settings, Board board) {
    this.board = board;
    pin = PinNumber.of(settings, PIN);
    pullUp = PULL_UP.flagIn(settings);
    pulsesPerRev = PULSES.numberIn(settings);
    stillIsZero = STILL_IS_ZERO.flagIn(settings);
    info = SourceSettings.read(settings, List.of("speed"));
    periodNanos = SourceSettings.periodNanos(settings, RATE);
  }

  @Override
  public SourceInfo info() {
    return info;
  }

  @Override
  public String place() {
    return "GPIO " + pin;
  }

  @Override
  public Connection open(Feed feed) throws IOException {
    return new Counting(board.edges(pin, pullUp), feed);
  }

  private final class Counting implements Connection {
    private final Board.Edges edges;
    private final Feed feed;
    private final PulseRate rate = new PulseRate();
    private final long stillAfterNanos =
        Math.round(1e9 * Math.max(0.5, 60 / SLOWEST_RPM / pulsesPerRev));
    private long lastEdgeNanos;

    Counting(Board.Edges edges, Feed feed) {
      this.edges = edges;
      this.feed = feed;
      lastEdgeNanos = feed.clock().nanos();
    }

    @Override
    public void step() throws IOException {
      long now = feed.clock().nanos();
      long endNanos = now + periodNanos;
      while (endNanos - now > 0 && !Thread.currentThread().isInterrupted()) {
        long edge = edges.next(endNanos - now);
        now = feed.clock().nanos();
        if (edge != Board.Edges.NONE) {
          rate.edge(edge);
          lastEdgeNanos = now;
        }
      }
      report(now);
    }

    private void report(long now) {
      double rpm = 60 * rate.takeHz() / pulsesPerRev;
      if (now - lastEdgeNanos > stillAfterNanos) {
        if (!stillIsZero) {
          feed.refused(place() + " has no pulses; start the engine, or check the pick-up");
          return;
        }
        rpm = 0;
      }
      if (!Double.isNaN(rpm)) {
        feed.put(0, rpm);
        feed.send(now);
      }
    }

    @Override
    public void close() {
      edges.close();
    }
  }
}
