package sootline.hal.modbus;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import sootline.hal.source.Feed;
import sootline.hal.source.NoValue;

/**
 * Turns one register's words into a reading or a fault. A float in the wrong order is mostly huge
 * or tiny, but now and then believable, so each order's run of sensible values is kept.
 */
final class Decoder {
  /** No instrument resolves less. The float 5.6 with its words swapped is 4e-8. */
  private static final double TINY = 1e-6;

  /** In a proven order a value may pass this close to zero by chance, but not closer. */
  private static final double VANISHING = 1e-20;

  /** An order is proven once its run is this much longer than every other's. */
  private static final int PROOF = 8;

  /** The NaNs that instruments send. Any other is as likely a number in the wrong order. */
  private static final Set<Long> NANS =
      Set.of(0x7FC00000L, 0xFFC00000L, 0x7FA00000L, 0x7FFFFFFFL, 0xFFFFFFFFL);

  private final Register register;
  private final int channel;
  private final int[] runs = new int[ByteLayout.ALL.size()];
  private int[] last = {};
  private boolean proven;

  Decoder(Register register, int channel) {
    this.register = register;
    this.channel = channel;
  }

  void put(int[] words, Feed feed) {
    long contents = register.order().contents(words);
    if (register.listed(contents) || isNan(words)) {
      feed.fault(channel, NoValue.reason(register.signal().channel()));
      return;
    }
    if (contents != 0 && !Arrays.equals(words, last)) {
      last = words;
      Arrays.setAll(runs, i -> sensible(words, ByteLayout.ALL.get(i), TINY) ? runs[i] + 1 : 0);
      proven |=
          ByteLayout.ALL.stream()
              .filter(order -> !order.equals(register.order()))
              .allMatch(order -> run(register.order()) - run(order) >= PROOF);
    }
    List<ByteLayout> better = proven || contents == 0 ? List.of() : better(words);
    boolean outrun = register.type() == Register.Type.FLOAT32 && !better.isEmpty();
    if (outrun || !sensible(words, register.order(), proven ? VANISHING : TINY)) {
      feed.fault(channel, fault(words, better));
    } else {
      feed.put(channel, value(words, register.order()));
    }
  }

  /** Whether the words may be a code for no value that the settings do not list. */
  boolean suspect(int[] words) {
    return register.noValue().codes().isEmpty()
        && register.extreme(register.order().contents(words));
  }

  /** In another order a NaN may be believable, so it counts in any until ours is proven. */
  private boolean isNan(int[] words) {
    return register.type() == Register.Type.FLOAT32
        && (proven ? List.of(register.order()) : ByteLayout.ALL)
            .stream().anyMatch(order -> NANS.contains(order.contents(words)));
  }

  /** The orders with the longest run, if that is longer than the configured order's. */
  private List<ByteLayout> better(int[] words) {
    List<ByteLayout> orders =
        ByteLayout.ALL.stream()
            .filter(order -> words.length == 2 || order.words() == register.order().words())
            .toList();
    int longest = orders.stream().map(this::run).max(Comparator.naturalOrder()).orElseThrow();
    return longest > run(register.order())
        ? orders.stream().filter(order -> run(order) == longest).toList()
        : List.of();
  }

  private String fault(int[] words, List<ByteLayout> better) {
    double number = number(words, register.order());
    String cause;
    if (Double.isNaN(number)) {
      cause = "is not a number";
    } else if (sensible(words, register.order(), TINY)) {
      cause = "makes sense only now and then";
    } else if (sensible(words, register.order(), 0)) {
      cause = "holds " + figure(number) + ", which is too small to be true";
    } else {
      cause = "reads " + figure(register.signal().scaled(number)) + ", which is not possible";
    }
    String usual = "check the instrument, and address, type, scale and no_value";
    String orders =
        better.stream()
            .map(
                order ->
                    "with %s it reads %s"
                        .formatted(
                            order.settingsFrom(register.order()), figure(value(words, order))))
            .collect(Collectors.joining(", or "));
    String cure = better.isEmpty() ? usual : orders + "; if its display differs, " + usual;
    return register.signal().channel().name() + " " + cause + "; " + cure;
  }

  private boolean sensible(int[] words, ByteLayout order, double least) {
    double number = number(words, order);
    boolean tiny =
        register.type() == Register.Type.FLOAT32
            && number != 0
            && Math.abs(number * Math.max(1, Math.abs(register.signal().scale()))) < least;
    return !tiny && register.signal().possible(number);
  }

  private int run(ByteLayout order) {
    return runs[ByteLayout.ALL.indexOf(order)];
  }

  private double number(int[] words, ByteLayout order) {
    return register.number(order.contents(words));
  }

  private double value(int[] words, ByteLayout order) {
    return register.signal().value(number(words, order));
  }

  private static String figure(double number) {
    return String.format(Locale.ROOT, "%.5g", number);
  }
}
