package sootline.hal.gpio;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tinylog.Logger;
import sootline.hal.Outputs;
import sootline.hal.board.Board;
import sootline.input.Setting;
import sootline.input.Table;

/** The outputs that the {@code [outputs]} table gives a pin. A refused pin is asked for again. */
public final class PinOutputs implements Outputs {
  private static final Setting ACTIVE_LOW =
      Setting.texts("active_low", "On when the pin is low")
          .among(Stream.of(Line.values()).map(PinOutputs::key).toList());
  public static final List<Setting> KEYS =
      Setting.all(Stream.of(Line.values()).map(PinOutputs::pin).toList(), ACTIVE_LOW);

  private final Table settings;
  private final Board board;
  private final Map<Line, Integer> numbers;
  private final Set<Line> activeLow;
  private final Map<Line, Board.Output> pins = new EnumMap<>(Line.class);
  private final Map<Line, String> refusals = new EnumMap<>(Line.class);
  private boolean closed;

  private PinOutputs(Table settings, Board board, Map<Line, Integer> numbers, Set<Line> activeLow) {
    this.settings = settings;
    this.board = board;
    this.numbers = numbers;
    this.activeLow = activeLow;
    numbers.keySet().forEach(this::take);
  }

  /** Checks the table. The supplier takes the pins that are to be had. */
  public static Supplier<Outputs> of(Table settings, Board board) {
    Map<Line, Integer> numbers = new EnumMap<>(Line.class);
    for (Line line : Line.values()) {
      if (settings.has(key(line))) {
        int number = PinNumber.of(settings, pin(line));
        if (numbers.containsValue(number)) {
          throw settings.error(key(line), "shares GPIO " + number + "; give each output its own");
        }
        numbers.put(line, number);
      }
    }
    Set<Line> activeLow = EnumSet.noneOf(Line.class);
    for (String name : ACTIVE_LOW.textsIn(settings)) {
      activeLow.add(
          numbers.keySet().stream()
              .filter(line -> key(line).equals(name.replace('-', '_')))
              .findFirst()
              .orElseThrow(
                  () ->
                      ACTIVE_LOW.error(
                          settings, "names \"" + name + "\"; name outputs that have a pin")));
    }
    return () -> new PinOutputs(settings, board, numbers, activeLow);
  }

  @Override
  public boolean has(Line line) {
    return numbers.containsKey(line);
  }

  @Override
  public synchronized void requirePins(Set<Line> lines) {
    refusals.forEach(
        (line, why) -> {
          if (lines.contains(line)) {
            throw settings.error(key(line), "cannot be used: " + why);
          }
        });
  }

  @Override
  public synchronized Optional<String> set(Line line, boolean on) {
    if (!has(line)) {
      return Optional.empty();
    }
    if (!closed && !pins.containsKey(line)) {
      take(line);
    }
    Board.Output pin = pins.get(line);
    if (pin == null) {
      return problem(line, on, refusals.getOrDefault(line, "its pin was let go"));
    }
    try {
      pin.set(on != activeLow.contains(line));
      return Optional.empty();
    } catch (IOException e) {
      return problem(line, on, String.valueOf(e.getMessage()));
    }
  }

  private static Optional<String> problem(Line line, boolean on, String cause) {
    return Optional.of(
        String.format(
            "The output %s could not be switched %s (%s); check its pin and wiring",
            key(line), on ? "on" : "off", cause));
  }

  @Override
  public synchronized void close() {
    pins.keySet().forEach(line -> set(line, false).ifPresent(why -> Logger.error("{}", why)));
    pins.values().forEach(Board.Output::close);
    pins.clear();
    closed = true;
  }

  private synchronized void take(Line line) {
    try {
      pins.put(
          line, board.output(Objects.requireNonNull(numbers.get(line)), activeLow.contains(line)));
      refusals.remove(line);
    } catch (IOException e) {
      refusals.put(line, String.valueOf(e.getMessage()));
    }
  }

  /** Its key in the table. */
  public static String key(Line line) {
    return line.name().toLowerCase(Locale.ROOT);
  }

  private static Setting pin(Line line) {
    String words = key(line).replace('_', ' ');
    return PinNumber.key(
        key(line), words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
  }
}
