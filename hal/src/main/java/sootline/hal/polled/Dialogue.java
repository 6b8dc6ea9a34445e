package sootline.hal.polled;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import sootline.hal.polled.Protocol.Mode;
import sootline.hal.polled.Protocol.Modes;
import sootline.hal.serial.Exchange;
import sootline.hal.serial.Link;
import sootline.hal.source.Feed;
import sootline.input.Table;

/** One connection to a meter: wait out its warm-up, put it in live mode, poll it, zero it. */
final class Dialogue {
  private static final long SECOND = 1_000_000_000;
  private static final long REPLY_NANOS = 450_000_000;
  private static final long MODE_CHANGE_NANOS = 2 * SECOND;
  private static final long ZERO_NANOS = 5 * SECOND;
  private static final long LONGEST_WAIT_MINUTES = 30;
  private static final int LONGEST_REFUSAL = 5;

  private final Protocol protocol;
  private final boolean unfiltered;
  private final int[] valueOfChannel;
  private final Exchange exchange;
  private final Feed feed;
  private Mode mode = Mode.OTHER;
  private boolean toldToGoLive;
  private boolean zeroSent;
  private long restUntilNanos;
  private long modeDueNanos;
  private long lastReadyNanos;

  Dialogue(Protocol protocol, boolean unfiltered, List<String> channels, Link link, Feed feed) {
    this.protocol = protocol;
    this.unfiltered = unfiltered;
    this.feed = feed;
    // A second meter's opacity2 is not in the list, and is the first value too.
    valueOfChannel =
        channels.stream()
            .mapToInt(name -> Math.max(0, protocol.channels().indexOf(name)))
            .toArray();
    exchange = new Exchange(link, feed, REPLY_NANOS);
    restUntilNanos = now();
    modeDueNanos = restUntilNanos;
    lastReadyNanos = restUntilNanos;
  }

  void turn() throws IOException {
    Optional<Modes> modes = protocol.modes();
    if (now() - restUntilNanos < 0) {
      feed.waiting();
    } else if (modes.isPresent() && !live(modes.get())) {
      if (feed.zeroing()) {
        // A zero that is carried out late might meet smoke in the cell.
        failZero("the meter was not in live mode for its zero; wait until it reads, and ask again");
      }
    } else if (feed.zeroing() && !zeroSent) {
      zero();
    } else {
      read();
    }
  }

  private boolean live(Modes modes) throws IOException {
    if (mode == Mode.WARMING_UP || now() - modeDueNanos >= 0) {
      ask(modes.ask()).map(modes.answer()).ifPresent(this::noteMode);
      modeDueNanos = now() + SECOND;
    }
    if (mode == Mode.WARMING_UP) {
      return false;
    }
    if (mode == Mode.LIVE && toldToGoLive) {
      return true;
    }
    boolean agreed = ask(modes.goLive()).isPresent();
    if (mode == Mode.LIVE) {
      toldToGoLive = true;
      return true;
    }
    if (agreed) {
      mode = Mode.LIVE;
      toldToGoLive = true;
      restUntilNanos = now() + MODE_CHANGE_NANOS;
      feed.waiting();
    }
    return false;
  }

  private void noteMode(Mode reported) {
    mode = reported;
    if (mode == Mode.WARMING_UP) {
      usable(List.of(Condition.WARMING_UP));
    }
  }

  private void zero() throws IOException {
    Exchange.Reply reply = exchange.ask(protocol.zero().request(), protocol.zero());
    if (refusal(reply) || (!reply.sound() && protocol.answersZero())) {
      failZero("the meter did not accept the zero; zero it from its own keys");
    } else {
      zeroSent = true;
      usable(List.of(Condition.ZEROING));
      restUntilNanos = now() + ZERO_NANOS;
    }
  }

  /** Whoever asked takes a zero that ends with no error as done, so the error must last a while. */
  private void failZero(String causeAndCure) {
    feed.refused(causeAndCure);
    restUntilNanos = now() + MODE_CHANGE_NANOS;
    endZero();
  }

  private void endZero() {
    zeroSent = false;
    feed.zeroing(false);
  }

  private void read() throws IOException {
    Optional<byte[]> reply = ask(protocol.read());
    if (reply.isPresent() && usable(protocol.conditions(reply.get()))) {
      double[] values = protocol.values(reply.get());
      if (unfiltered) {
        values[0] = ask(Capelec.UNFILTERED).map(n -> Query.word(n, 1) / 10.0).orElse(Double.NaN);
      }
      for (int channel = 0; channel < valueOfChannel.length; channel++) {
        feed.put(channel, values[valueOfChannel[channel]]);
      }
      feed.send(now());
    }
    if (zeroSent && (reply.isPresent() || feed.health().error() != null)) {
      endZero();
    }
  }

  /** Reports what the meter says of itself, and tells whether its reading may be used. */
  private boolean usable(List<Condition> conditions) {
    Optional<Condition> gravest =
        conditions.stream().filter(condition -> condition.stopsReading() != null).findFirst();
    boolean passing = gravest.isPresent() && gravest.get().passesByItself();
    if (!passing) {
      lastReadyNanos = now();
    }
    boolean overdue = now() - lastReadyNanos > LONGEST_WAIT_MINUTES * 60 * SECOND;
    // Warming up and zeroing hold back the fault alarm, so they are shown only if nothing is worse.
    feed.flags(
        conditions.stream()
            .filter(condition -> !condition.passesByItself() || (passing && !overdue))
            .map(Table::word)
            .toList());
    if (overdue) {
      feed.refused(
          "the meter is not ready after " + LONGEST_WAIT_MINUTES + " minutes; check its heater");
    } else if (passing) {
      feed.withhold("the meter " + gravest.get().stopsReading());
    } else if (gravest.isPresent()) {
      feed.refused("the meter " + gravest.get().stopsReading());
    }
    return gravest.isEmpty();
  }

  private Optional<byte[]> ask(Query query) throws IOException {
    Exchange.Reply reply = exchange.ask(query.request(), query);
    boolean asksMode = protocol.modes().filter(modes -> modes.ask() == query).isPresent();
    if (refusal(reply) && !asksMode) {
      toldToGoLive = false;
      modeDueNanos = now();
      feed.flags(List.of());
      feed.refused("the meter refuses the request; check the driver's make, and leave its menus");
    }
    return reply.sound() ? Optional.of(reply.bytes()) : Optional.empty();
  }

  private static boolean refusal(Exchange.Reply reply) {
    byte[] bytes = reply.bytes();
    return bytes.length > 0 && bytes.length <= LONGEST_REFUSAL && bytes[0] == Query.REFUSAL;
  }

  private long now() {
    return feed.clock().nanos();
  }
}
