package sootline.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class GuessesTest {
  private static final int RESERVE = Guesses.RESERVE_ADDRESSES * Guesses.RESERVE_PER_ADDRESS;

  private long nowNs;
  private final Guesses guesses = new Guesses(() -> nowNs);

  private static Guesses.Sender at(String address) {
    return new Guesses.Sender(address, Optional.empty());
  }

  /** Guesses from each address until it is refused, and counts those that were let through. */
  private int guessFrom(int addresses, IntFunction<String> address) {
    int made = 0;
    for (int i = 0; i < addresses; i++) {
      while (guesses.begin(at(address.apply(i))) == 0) {
        made++;
      }
    }
    return made;
  }

  @Test
  void aLockedAddressWaitsAloneAndOnlyForTheWindow() {
    assertThat(guessFrom(1, i -> "10.0.0.5")).isEqualTo(Guesses.PER_SENDER);
    nowNs += Duration.ofMinutes(1).toNanos();
    assertThat(guesses.begin(at("10.0.0.5"))).isEqualTo(240);
    assertThat(guesses.begin(at("10.0.0.6"))).isZero();
    nowNs += Duration.ofMinutes(4).toNanos();
    assertThat(guesses.begin(at("10.0.0.5"))).isZero();
  }

  @Test
  void aStrangerWithAWholeNetworkLeavesANewPhoneItsTries() {
    guessFrom(1000, i -> "10.0." + i / 250 + "." + i % 250);
    guessFrom(1100, i -> "fd00:0:0:0:0:0:0:" + i);
    assertThat(guessFrom(1, i -> "10.0.3.251")).isEqualTo(Guesses.RESERVE_PER_ADDRESS);
  }

  @Test
  void noNumberOfAddressesLiftsTheLimitOrStopsAKnownBrowser() {
    IntFunction<String> many = i -> "10." + i / 250 + ".0." + i % 250;
    assertThat(guessFrom(1200, many)).isEqualTo(Guesses.IN_ALL + RESERVE);
    nowNs += Guesses.WINDOW.toNanos();
    assertThat(guessFrom(1200, many)).isEqualTo(Guesses.IN_ALL);

    Guesses.Sender known = new Guesses.Sender(many.apply(0), Optional.of("phone"));
    for (int i = 0; i < Guesses.PER_SENDER; i++) {
      assertThat(guesses.begin(known)).isZero();
    }
    assertThat(guesses.begin(known)).isEqualTo(Guesses.WINDOW.toSeconds());
  }
}
