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

/** A contact that tells whether an engine runs, such as a generator's run relay. */
public final class OperatingSwitch implements Device {
  private static final Setting PIN = PinNumber.requiredKey("pin", "Pin");
  private static final Setting CLOSED_WHEN =
      Setting.choice("closed_when", "The switch is closed when", Engine.class)
          .required("give running or stopped")
          .hint("Prefer stopped: a broken wire then hides no smoke.");
  private static final Setting RATE = SourceSettings.rate(10, 100);
  public static final List<Setting> KEYS =
      Setting.all(
          List.of(PIN, CLOSED_WHEN, Debounce.ACTIVE_LOW, Debounce.HOLD, RATE), SourceSettings.KEYS);

  private final Board board;
  private final int pin;
  private final boolean activeLow;
  private final boolean closedWhenRunning;
  private final long debounceNanos;
  private final SourceInfo info;
  private final long periodNanos;

  private enum Engine {
    RUNNING,
    STOPPED
  }

  public OperatingSwitch(Table settings, Board board) {
    this.board = board;
    pin = PinNumber.of(settings, PIN);
    closedWhenRunning = CLOSED_WHEN.choiceIn(settings, Engine.class) == Engine.RUNNING;
    activeLow = Debounce.ACTIVE_LOW.flagIn(settings);
    debounceNanos = Debounce.holdNanos(settings);
    info = SourceSettings.read(settings, List.of("operating"));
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
    Board.Input input = board.input(pin, activeLow);
    Debounce contact = new Debounce(debounceNanos);
    Step sample =
        () -> {
          long now = feed.clock().nanos();
          contact.sample(now, input.high() != activeLow);
          if (contact.settled()) {
            feed.put(0, contact.on() == closedWhenRunning ? 1 : 0);
            feed.send(now);
          }
        };
    return Connection.of(new Pacer(feed.clock(), periodNanos).pace(sample), input::close);
  }
}
