package sootline.hal.polled;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import sootline.hal.OwnZero;
import sootline.hal.polled.Protocol.Mode;
import sootline.hal.polled.Protocol.Modes;
import sootline.hal.serial.Exchange;
import sootline.hal.source.Feed;
import sootline.input.Table;

/** One connection to a meter: wait out its warm-up, put it in live mode, poll it, zero it. */
final class Dialogue {
  private static final long SECOND = 1_000_000_000;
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
  private boolean zeroConfirmed;
  private long restUntilNanos;
  private long modeDueNanos;
  private long lastReadyNanos;

  Dialogue(
      Protocol protocol, boolean unfiltered, List<String> channels, Exchange exchange, Feed feed) {
    this.protocol = protocol;
    this.unfiltered = unfiltered;
    this.feed = feed;
    // A second meter's opacity2 is not in the list, and is the first value too.
    valueOfChannel =
        channels.stream()
            .mapToInt(name -> Math.max(0, protocol.channels().indexOf(name)))
            .toArray();
    this.exchange = exchange;
    restUntilNanos = now();
    modeDueNanos = restUntilNanos;
    lastReadyNanos = restUntilNanos;
  }

  void turn() throws IOException {
    Optional<Modes> modes = protocol.modes();
    zeroConfirmed &= feed.zeroing();
    if (now() - restUntilNanos < 0) {
      feed.waiting();
    } else if (modes.isPresent() && !live(modes.get())) {
      // A zero that is carried out late might meet smoke in the cell.
      failZero("it was not in live mode; wait until it reads, and ask again");
    } else if (feed.zeroing() && !zeroConfirmed) {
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
    if (refusal(reply)) {
      failZero("it refused; zero it from its own keys");
      return;
    }
    if (reply.sound() || saysItIsZeroing()) {
      zeroConfirmed = true;
    } else {
      failZero("it did not confirm the request; check its cable, or zero it from its own keys");
    }
    // Even a request with no answer may have been heard, and the cell then holds no smoke.
    usable(List.of(Condition.ZEROING));
    restUntilNanos = now() + ZERO_NANOS;
  }

  private boolean saysItIsZeroing() throws IOException {
    return ask(protocol.read())
        .map(protocol::conditions)
        .orElse(List.of())
        .contains(Condition.ZEROING);
  }

  private void failZero(String causeAndCure) {
    endZero(new OwnZero.Failed(causeAndCure));
  }

  private void endZero(OwnZero outcome) {
    zeroConfirmed = false;
    feed.endZero(outcome);
  }

  private void read() throws IOException {
    Optional<byte[]> reply = ask(protocol.read());
    if (reply.isPresent() && usable(protocol.conditions(reply.get()))) {
      double[] values = protocol.values(reply.get());
      if (zeroConfirmed) {
        endZero(new OwnZero.Made(values[0]));
      }
      if (unfiltered) {
        values[0] = ask(Capelec.UNFILTERED).map(n -> Query.word(n, 1) / 10.0).orElse(Double.NaN);
      }
      for (int channel = 0; channel < valueOfChannel.length; channel++) {
        feed.put(channel, values[valueOfChannel[channel]]);
      }
      feed.send(now());
    }
    String error = zeroConfirmed ? feed.health().error() : null;
    if (error != null) {
      failZero(error);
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
