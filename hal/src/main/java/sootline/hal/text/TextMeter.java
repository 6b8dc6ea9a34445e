package sootline.hal.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import sootline.hal.SourceInfo;
import sootline.hal.serial.Arrears;
import sootline.hal.serial.Endpoint;
import sootline.hal.serial.Link;
import sootline.hal.serial.LinkedDevice;
import sootline.hal.serial.Polling;
import sootline.hal.source.Feed;
import sootline.hal.source.Pacer;
import sootline.hal.source.SourceSettings;
import sootline.hal.text.PollEcho.Echoes;
import sootline.hal.text.PolledLines.Poll;
import sootline.input.Setting;
import sootline.input.Table;

/** A meter that sends a line for each reading, by itself or when it is sent a poll string. */
public final class TextMeter implements LinkedDevice {
  private static final Endpoint.Keys PLACE = new Endpoint.Keys(9600, Endpoint.NO_TCP_PORT);
  private static final Polling.Keys POLLING = new Polling.Keys(10, 100, 1);
  private static final Setting POLL =
      Setting.bytes("poll", "Poll text")
          .hint("What to send for each line, if the meter has to be asked.");
  private static final Setting FRAME_END =
      Setting.bytes("frame_end", "End of a frame").hint("If it is not a line end.");
  private static final Setting ECHO =
      Setting.flag("echo", "The adapter echoes").hint("Usually found out by the unit.");
  private static final List<Setting> POLL_KEYS = Setting.all(POLLING.all(), ECHO);
  public static final List<Setting> KEYS =
      Setting.all(
          PLACE.all(), LineFormat.KEYS, List.of(FRAME_END, POLL), POLL_KEYS, SourceSettings.KEYS);

  private final Endpoint endpoint;
  private final LineFormat format;
  private final SourceInfo info;
  private final byte[] frameEnd;
  private final Optional<Poll> poll;
  private final Echoes echoes;

  /** It outlasts a connection, as a line may. */
  private final Framer framer;

  public TextMeter(Table settings) {
    endpoint = PLACE.in(settings);
    format = new LineFormat(settings, endpoint.suspects());
    info = SourceSettings.read(settings, format.channels());
    frameEnd = bytes(settings, FRAME_END);
    if (FRAME_END.isIn(settings) && frameEnd.length == 0) {
      throw FRAME_END.error(settings, "is empty; give the text that ends a frame, or remove it");
    }
    framer = new Framer(frameEnd);
    byte[] text = bytes(settings, POLL);
    for (Setting key : POLL_KEYS) {
      if (key.isIn(settings) && text.length == 0) {
        throw key.error(settings, "says how to poll; give poll too, or remove it");
      }
    }
    if (text.length == 0) {
      poll = Optional.empty();
    } else {
      Polling polling = POLLING.in(settings, "poll, " + endpoint.suspects());
      poll = Optional.of(new Poll(text, polling, new Arrears(polling, false), format));
    }
    if (ECHO.isIn(settings)) {
      echoes = ECHO.flagIn(settings) ? Echoes.YES : Echoes.NO;
    } else {
      echoes = Echoes.UNKNOWN;
    }
  }

  @Override
  public SourceInfo info() {
    return info;
  }

  @Override
  public Endpoint endpoint() {
    return endpoint;
  }

  @Override
  public String silenceCure() {
    return poll.map(asking -> asking.polling().silenceCure())
        .orElse(
            "check the instrument's power, %s; set poll if it must be asked, or raise stale_after_s"
                    .formatted(endpoint.suspects())
                + " if it is slow");
  }

  @Override
  public Step begin(Link link, Feed feed) {
    framer.breakOff();
    if (poll.isEmpty()) {
      return listening(link, feed);
    }
    Poll asking = poll.get();
    PollEcho echo = new PollEcho(asking.text(), new Framer(frameEnd), echoes, format, feed);
    return new Pacer(feed.clock(), asking.polling().periodNanos())
        .pace(new PolledLines(link, feed, asking, framer, echo)::turn);
  }

  private Step listening(Link link, Feed feed) {
    LineReader lines = new LineReader(link, feed, framer, endpoint.suspects());
    return () -> {
      lines.read((line, nanos) -> format.read(line, nanos, feed));
      // A device that closes idle connections may give only one line on each.
      if (!endpoint.exclusive() && lines.quietFromTheStart()) {
        framer.expectStart();
      }
    };
  }

  private static byte[] bytes(Table settings, Setting key) {
    String text = key.givenText(settings).orElse("");
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
      throw key.error(settings, "holds a character that is not one byte; write it as \\u00XX");
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
