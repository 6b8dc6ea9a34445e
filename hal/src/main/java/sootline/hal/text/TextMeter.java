package sootline.hal.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import sootline.hal.SourceInfo;
import sootline.hal.serial.Endpoint;
import sootline.hal.serial.LineReader;
import sootline.hal.serial.Link;
import sootline.hal.serial.LinkedDevice;
import sootline.hal.source.Feed;
import sootline.hal.source.Pacer;
import sootline.hal.source.SourceSettings;
import sootline.input.Table;

/** A meter that sends a line for each reading, by itself or when it is sent a poll string. */
public final class TextMeter implements LinkedDevice {
  private static final long REPLY_NANOS = 1_000_000_000;

  private final Endpoint endpoint;
  private final LineFormat format;
  private final SourceInfo info;
  private final byte[] poll;
  private final long periodNanos;

  public TextMeter(Table settings) {
    endpoint = Endpoint.of(settings, 9600, Endpoint.NO_TCP_PORT);
    format = new LineFormat(settings);
    info = SourceSettings.read(settings, format.channels());
    String request = settings.text("poll").orElse("");
    if (!StandardCharsets.ISO_8859_1.newEncoder().canEncode(request)) {
      throw settings.error("poll", "holds a character that is not one byte; write it as \\u00XX");
    }
    poll = request.getBytes(StandardCharsets.ISO_8859_1);
    if (settings.has("rate_hz") && poll.length == 0) {
      throw settings.error("rate_hz", "says how often to poll; give poll too, or remove it");
    }
    periodNanos = poll.length == 0 ? 0 : SourceSettings.periodNanos(settings, 10, 100);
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
  public Step begin(Link link, Feed feed) {
    LineReader lines =
        new LineReader(link, feed, (line, length, nanos) -> format.read(line, length, nanos, feed));
    if (poll.length == 0) {
      return lines::read;
    }
    return new Pacer(feed.clock(), periodNanos)
        .pace(
            () -> {
              link.write(poll);
              awaitLine(lines, feed);
            });
  }

  private static void awaitLine(LineReader lines, Feed feed) throws IOException {
    long askedNanos = feed.clock().nanos();
    boolean answered = false;
    while (!answered && feed.clock().nanos() - askedNanos < REPLY_NANOS) {
      answered = lines.read();
    }
  }
}
