package sootline.hal.gpio;

import java.io.IOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tinylog.Logger;
import sootline.hal.Outputs;
import sootline.hal.board.Board;
import sootline.input.Setting;
import sootline.input.Table;

/** The outputs that the {@code [outputs]} table gives a pin. */
public final class PinOutputs implements Outputs {
  private static final Setting ACTIVE_LOW =
      Setting.texts("active_low", "On when the pin is low")
          .among(Stream.of(Line.values()).map(PinOutputs::key).toList());
  public static final List<Setting> KEYS =
      Setting.all(Stream.of(Line.values()).map(PinOutputs::pin).toList(), ACTIVE_LOW);

  private final Set<Line> wired;
  private final Set<Line> activeLow;
  private final Map<Line, Board.Output> pins = new EnumMap<>(Line.class);

  private PinOutputs(Set<Line> wired, Set<Line> activeLow) {
    this.wired = wired;
    this.activeLow = activeLow;
  }

  /** Checks the table. The supplier takes the pins, or throws BadInput with the reason. */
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
    return () -> {
      PinOutputs outputs = new PinOutputs(numbers.keySet(), activeLow);
      numbers.forEach((line, number) -> outputs.take(line, number, board, settings));
      return outputs;
    };
  }

  @Override
  public boolean has(Line line) {
    return wired.contains(line);
  }

  @Override
  public synchronized Optional<String> set(Line line, boolean on) {
    Board.Output pin = pins.get(line);
    try {
      if (pin != null) {
        pin.set(on != activeLow.contains(line));
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(
          String.format(
              "The output %s could not be switched %s (%s); check its pin and wiring",
              key(line), on ? "on" : "off", e.getMessage()));
    }
  }

  @Override
  public synchronized void close() {
    pins.keySet().forEach(line -> set(line, false).ifPresent(why -> Logger.error("{}", why)));
    pins.values().forEach(Board.Output::close);
    pins.clear();
  }

  private synchronized void take(Line line, int number, Board board, Table settings) {
    try {
      pins.put(line, board.output(number, activeLow.contains(line)));
    } catch (IOException e) {
      close();
      throw settings.error(key(line), "cannot be used: " + e.getMessage());
    }
  }

  private static String key(Line line) {
    return line.name().toLowerCase(Locale.ROOT);
  }

  private static Setting pin(Line line) {
    String words = key(line).replace('_', ' ');
    return PinNumber.key(
        key(line), words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
  }
}
