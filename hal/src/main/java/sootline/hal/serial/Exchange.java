package sootline.hal.serial;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import sootline.hal.source.Device.Step;
import sootline.hal.source.Feed;
import sootline.hal.source.Pacer;

/** Sends a request, and gives its reply: never its echo, and never another request's reply. */
public final class Exchange {
  private static final String LATE = "its replies come too late; raise timeout_s";
  private static final String DEAF =
      "a request soon after a reply is not answered in time; raise timeout_s if the instrument is slow, or pause_s if it needs a rest";
  private static final long CLOSE_NANOS = 250_000_000;
  private static final int LONGEST_REPLY = 512;

  /** An instrument that misses this many requests is asked seldom, if others wait for the line. */
  private static final int MISSES_OF_THE_ABSENT = 3;

  private static final long ABSENT_REST_NANOS = 2_000_000_000;

  private final Link link;
  private final Feed feed;
  private final Polling polling;
  private final Arrears arrears;
  private final byte[] piece = new byte[512];
  private byte[] unpaid = {};
  private boolean seenWithEcho;
  private boolean seenWithoutEcho;
  private boolean missedOneBefore;
  private String missCure = LATE;
  private long heardNanos;
  private long repliedNanos;
  private long tookNanos;
  private long tookBeforeNanos;

  /** Recognises the reply to one request. */
  @FunctionalInterface
  public interface Framing {
    /** No reply begins here, or it is not all here yet. */
    int NONE = 0;

    /** What begins here is as long as it will get, and is not a sound reply. */
    int BROKEN = -1;

    /** The length of the sound reply that begins at {@code at}, or one of the two constants. */
    int length(byte[] bytes, int at, int end);

    /** The cause and cure, if these bytes hold a sound reply from another instrument. */
    default Optional<String> explain(byte[] bytes) {
      return Optional.empty();
    }
  }

  /** A sound reply, or else the bytes that came instead. */
  public record Reply(boolean sound, @SuppressWarnings("ArrayRecordComponent") byte[] bytes) {
    private static final Reply NONE = new Reply(false, new byte[0]);
  }

  public Exchange(Link link, Feed feed, Polling polling, Arrears arrears) {
    this.link = link;
    this.feed = feed;
    this.polling = polling;
    this.arrears = arrears;
    heardNanos = now() - polling.pauseNanos() - CLOSE_NANOS;
  }

  /** A step that takes a turn of requests at the source's rate, with the line to itself. */
  public Step pace(Step turn) {
    Step alone =
        () -> {
          // A neighbour's reply may have ended just now.
          heardNanos = link.shared() ? now() : heardNanos;
          turn.run();
        };
    Step paced = new Pacer(feed.clock(), polling.periodNanos()).pace(() -> link.hold(alone));
    return () -> {
      if (arrears.hushed(now())) {
        link.hold(this::collect);
        if (!arrears.hushed(now())) {
          link.hold(alone);
        }
        return;
      }
      if (link.shared() && arrears.owed() >= MISSES_OF_THE_ABSENT) {
        feed.clock().sleep(ABSENT_REST_NANOS);
      }
      paced.run();
    };
  }

  public Reply ask(byte[] request, Framing framing) throws IOException {
    if (arrears.hushed(now())) {
      return Reply.NONE;
    }
    feed.clock().sleep(Math.max(0, heardNanos + polling.pauseNanos() - now()));
    if (arrears.owed() == 0) {
      boolean close = now() - heardNanos < polling.pauseNanos() + CLOSE_NANOS;
      missCure = arrears.prompt() && close ? DEAF : LATE;
    }
    link.discardInput();
    link.request(request);
    long askedNanos = now();
    Received received = await(new Received(request, framing), askedNanos);
    if (!received.sound()) {
      return miss(received, framing, askedNanos);
    }
    repliedNanos = heardNanos;
    seenWithEcho |= received.echoed();
    seenWithoutEcho |= !received.echoed();
    if (arrears.claims(received.reply())) {
      arrears.owe(framing, askedNanos);
      arrears.hush(now());
      settle(received.body());
      feed.drop(arrears.owed() == 0 ? LATE : missCure);
      return Reply.NONE;
    }
    if (followedByAnother(received, askedNanos)) {
      feed.drop(LATE);
      return Reply.NONE;
    }
    if (arrears.pay(received.beforeReply(), now()) > 0) {
      feed.drop(LATE);
    } else if (received.beforeReply().length > 0) {
      feed.drop("noise comes before its replies; check the cable and its shield");
    } else if (arrears.owed() > 0 && missCure.equals(DEAF)) {
      // One lost request says nothing of a pause.
      if (missedOneBefore) {
        feed.drop(DEAF);
      }
      missedOneBefore = true;
    }
    arrears.answered(askedNanos, repliedNanos);
    tookBeforeNanos = tookNanos;
    tookNanos = repliedNanos - askedNanos;
    return new Reply(true, received.reply());
  }

  /** Lets the line fall quiet after a doubtful reply, and tells whether anything more came. */
  public boolean drain() throws IOException {
    boolean more = false;
    boolean listening = true;
    while (listening && within(repliedNanos, 2 * polling.replyNanos())) {
      boolean heard = link.read(piece) > 0;
      heardNanos = heard ? now() : heardNanos;
      more |= heard;
      listening = heard || within(heardNanos, 2 * tookBeforeNanos);
    }
    return more;
  }

  /** When the last sound reply came. */
  public long repliedNanos() {
    return repliedNanos;
  }

  private Received await(Received received, long askedNanos) throws IOException {
    while (!received.sound() && !received.full() && within(askedNanos, polling.replyNanos())) {
      if (read(received) == 0 && received.broken()) {
        break;
      }
    }
    if (!received.sound() && ((seenWithoutEcho && !seenWithEcho) || !received.echoed())) {
      received.takeAsItCame();
    }
    return received;
  }

  private boolean followedByAnother(Received received, long askedNanos) throws IOException {
    long lingerNanos = arrears.lingerNanos(now());
    if (lingerNanos < 0) {
      return false;
    }
    boolean listening = true;
    while (listening && !received.full()) {
      listening = read(received) > 0 || within(askedNanos, lingerNanos);
    }
    return received.replies() != 1;
  }

  private Reply miss(Received received, Framing framing, long askedNanos) {
    byte[] body = received.body();
    if (arrears.pay(body, now()) > 0) {
      feed.drop(LATE);
    } else if (body.length > 0) {
      Optional<String> misaddressed = framing.explain(body);
      // On a shared line that is a neighbour's late reply.
      if (misaddressed.isEmpty() || !link.shared()) {
        feed.drop(misaddressed.orElse("its replies are garbled; check " + polling.suspects()));
      }
    } else if (received.echoed() && feed.unexplained()) {
      feed.overheard(polling.onlyEcho());
    }
    if (!received.broken()) {
      arrears.owe(framing, askedNanos);
    }
    return new Reply(false, body);
  }

  private void collect() throws IOException {
    int count = link.read(piece);
    if (count > 0) {
      heardNanos = now();
      byte[] bytes = Arrays.copyOf(unpaid, unpaid.length + count);
      System.arraycopy(piece, 0, bytes, unpaid.length, count);
      if (settle(bytes)) {
        feed.drop(LATE);
      }
    }
  }

  private boolean settle(byte[] bytes) {
    int paidTo = arrears.pay(bytes, now());
    unpaid =
        Arrays.copyOfRange(bytes, Math.max(paidTo, bytes.length - LONGEST_REPLY), bytes.length);
    return paidTo > 0;
  }

  private int read(Received received) throws IOException {
    int count = link.read(piece);
    if (count > 0) {
      heardNanos = now();
      received.add(piece, count);
    }
    return count;
  }

  private boolean within(long sinceNanos, long nanos) {
    return now() - sinceNanos < nanos && !Thread.currentThread().isInterrupted();
  }

  private long now() {
    return feed.clock().nanos();
  }
}
