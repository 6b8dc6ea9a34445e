package sootline.hal.gpio;

import java.io.IOException;
import java.util.List;
import sootline.hal.SourceInfo;
import sootline.hal.board.Board;
import sootline.hal.source.Device;
import sootline.hal.source.Feed;
import sootline.hal.source.Pacer;
import sootline.hal.source.SourceSettings;
import sootline.input.Table;

/** A contact that tells whether an engine runs, such as a generator's run relay. */
public final class OperatingSwitch implements Device {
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
    pin = PinNumber.of(settings, "pin");
    closedWhenRunning =
        settings
                .choice("closed_when", Engine.class)
                .orElseThrow(() -> settings.missing("closed_when", "give running or stopped"))
            == Engine.RUNNING;
    activeLow = settings.flag("active_low", true);
    debounceNanos = Debounce.holdNanos(settings);
    info = SourceSettings.read(settings, List.of("operating"));
    periodNanos = SourceSettings.periodNanos(settings, 10, 100);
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
