package sootline.hal.gpio;

import java.io.IOException;
import java.sql.Connection;
import java.util.List;
import sootline.hal.SourceInfo;
import sootline.hal.board.Board;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;
import sootline.hal.source.Pacer;
import sootline.hal.source.SourceSettings;
import sootline.input.Setting;
import sootline.input.Table;

/**
 * A switch at each end of the throttle's travel. Between them it reads 50 %, which is neither open
 * nor closed to any procedure, and is also what a broken wire gives.
 */
public final class ThrottleSwitches implements Device {
  private static final Setting OPEN = PinNumber.requiredKey("open_pin", "Pin of the open switch");
  private static final Setting CLOSED =
      PinNumber.requiredKey("closed_pin", "Pin of the closed switch");
  private static final Setting RATE = SourceSettings.rate(100, 100);
  public static final List<Setting> KEYS =
      Setting.all(
          List.of(OPEN, CLOSED, Debounce.ACTIVE_LOW, Debounce.HOLD, RATE), SourceSettings.KEYS);

  private static final double BETWEEN_PCT = 50;

  private final Board board;
  private final int openPin;
  private final int closedPin;
  private final boolean activeLow;
  private final long debounceNanos;
  private final SourceInfo info;
  private final long periodNanos;

  public ThrottleSwitches(Table settings, Board board) {
    this.board = board;
    openPin = PinNumber.of(settings, OPEN);
    closedPin = PinNumber.of(settings, CLOSED);
    if (openPin == closedPin) {
      throw CLOSED.error(settings, "is open_pin too; give each switch its own pin");
    }
    activeLow = Debounce.ACTIVE_LOW.flagIn(settings);
    debounceNanos = Debounce.holdNanos(settings);
    info = SourceSettings.read(settings, List.of("throttle"));
    periodNanos = SourceSettings.periodNanos(settings, RATE);
  }

  @Override
  public SourceInfo info() {
    return info;
  }

  @Override
  public String place() {
    return "GPIO " + openPin + " and " + closedPin;
  }

  @Override
  public Connection open(Feed feed) throws IOException {
    Board.Input open = board.input(openPin, activeLow);
    Board.Input closed;
    try {
      closed = board.input(closedPin, activeLow);
    } catch (IOException e) {
      open.close();
      throw e;
    }
    Debounce opened = new Debounce(debounceNanos);
    Debounce shut = new Debounce(debounceNanos);
    Step sample =
        () -> {
          long now = feed.clock().nanos();
          opened.sample(now, open.high() != activeLow);
          shut.sample(now, closed.high() != activeLow);
          if (opened.settled() && shut.settled()) {
            report(opened.on(), shut.on(), feed);
            feed.send(now);
          }
        };
    return Connection.of(
        new Pacer(feed.clock(), periodNanos).pace(sample),
        () -> {
          open.close();
          closed.close();
        });
  }

  private static void report(boolean open, boolean closed, Feed feed) {
    if (open && closed) {
      feed.fault(0, "both throttle switches are on; look for a short, and check active_low");
    } else {
      feed.put(0, open ? 100 : closed ? 0 : BETWEEN_PCT);
    }
  }
}
