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
import sootline.input.Table;

/** A meter that sends a line for each reading, by itself or when it is sent a poll string. */
public final class TextMeter implements LinkedDevice {
  private static final List<String> POLL_KEYS = List.of("rate_hz", "timeout_s", "pause_s", "echo");

  private final Endpoint endpoint;
  private final LineFormat format;
  private final SourceInfo info;
  private final byte[] frameEnd;
  private final Optional<Poll> poll;
  private final Echoes echoes;

  /** It outlasts a connection, as a line may. */
  private final Framer framer;

  public TextMeter(Table settings) {
    endpoint = Endpoint.of(settings, 9600, Endpoint.NO_TCP_PORT);
    format = new LineFormat(settings, endpoint.suspects());
    info = SourceSettings.read(settings, format.channels());
    frameEnd = bytes(settings, "frame_end");
    if (settings.has("frame_end") && frameEnd.length == 0) {
      throw settings.error("frame_end", "is empty; give the text that ends a frame, or remove it");
    }
    framer = new Framer(frameEnd);
    byte[] text = bytes(settings, "poll");
    for (String key : POLL_KEYS) {
      if (settings.has(key) && text.length == 0) {
        throw settings.error(key, "says how to poll; give poll too, or remove it");
      }
    }
    if (text.length == 0) {
      poll = Optional.empty();
    } else {
      Polling polling = Polling.of(settings, 10, 100, 1, "poll, " + endpoint.suspects());
      poll = Optional.of(new Poll(text, polling, new Arrears(polling, false), format));
    }
    if (settings.has("echo")) {
      echoes = settings.flag("echo", false) ? Echoes.YES : Echoes.NO;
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

  private static byte[] bytes(Table settings, String key) {
    String text = settings.text(key).orElse("");
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(text)) {
      throw settings.error(key, "holds a character that is not one byte; write it as \\u00XX");
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
