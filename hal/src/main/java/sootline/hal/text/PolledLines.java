package sootline.hal.text;

import java.io.IOException;
import sootline.hal.serial.Arrears;
import sootline.hal.serial.Exchange.Framing;
import sootline.hal.serial.Link;
import sootline.hal.serial.Polling;
import sootline.hal.source.Feed;

/** Polls a text meter. Every line counts, since a meter may answer one poll with several. */
final class PolledLines {
  private static final Framing ANY_LINE = (bytes, at, end) -> end - at;

  private final Link link;
  private final Feed feed;
  private final Poll poll;
  private final Framer framer;
  private final LineReader lines;
  private final PollEcho echo;
  private long askedNanos;
  private long heardNanos;
  private boolean begun;
  private boolean answered;
  private boolean dropping;

  /** What a source sends, and how it reads the answer. */
  record Poll(
      @SuppressWarnings("ArrayRecordComponent") byte[] text,
      Polling polling,
      Arrears arrears,
      LineFormat format) {}

  PolledLines(Link link, Feed feed, Poll poll, Framer framer, PollEcho echo) {
    this.link = link;
    this.feed = feed;
    this.poll = poll;
    this.framer = framer;
    this.echo = echo;
    lines = new LineReader(link, feed, framer, poll.polling.suspects());
    heardNanos = now() - poll.polling.pauseNanos();
  }

  void turn() throws IOException {
    // After a pause the next byte begins a line, and the first reply need not be passed over.
    if (!begun && !lines.read(this::line)) {
      framer.expectStart();
    }
    begun = true;
    feed.clock().sleep(Math.max(0, heardNanos + poll.polling.pauseNanos() - now()));
    echo.polled();
    link.request(poll.text);
    askedNanos = now();
    answered = false;
    dropping = false;
    while (!answered && now() - askedNanos < poll.polling.replyNanos() && !closing()) {
      listen();
    }
    if (!answered) {
      echo.replyAfterAll().ifPresent(line -> reply(line, heardNanos));
    }
    if (!answered) {
      poll.arrears.owe(ANY_LINE, askedNanos);
      if (echo.heard()) {
        feed.overheard(poll.polling.onlyEcho());
      }
    }
    // A line left waiting until the next poll would get that poll's time.
    dropping |= !answered && poll.arrears.prompt();
    answered = true;
    while ((poll.arrears.hushed(now()) || timeToSpare()) && !closing()) {
      listen();
    }
  }

  private boolean timeToSpare() {
    return now() - askedNanos + Link.WAIT_MS * 1_500_000L < poll.polling.periodNanos();
  }

  private void listen() throws IOException {
    if (lines.read(this::line)) {
      heardNanos = now();
    } else {
      echo.paused(framer);
    }
  }

  private void line(byte[] line, long nanos) {
    byte[] reply = echo.strip(line);
    if (reply.length > 0) {
      reply(reply, nanos);
    }
  }

  private void reply(byte[] line, long nanos) {
    Arrears arrears = poll.arrears;
    if (!answered && arrears.owed() > 0) {
      // A meter that is always slow, or answers only some polls, has no better line to give.
      dropping = arrears.prompt();
      arrears.owe(ANY_LINE, askedNanos);
      arrears.hush(now());
    } else if (!answered) {
      arrears.answered(askedNanos, now());
    }
    answered = true;
    arrears.pay(line, now());
    if (dropping) {
      feed.drop("a poll was answered late or not at all; raise timeout_s, or set pause_s");
    } else {
      poll.format.read(line, nanos, feed);
    }
  }

  private static boolean closing() {
    return Thread.currentThread().isInterrupted();
  }

  private long now() {
    return feed.clock().nanos();
  }
}
