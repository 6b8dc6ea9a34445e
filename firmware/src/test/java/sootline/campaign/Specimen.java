package sootline.campaign;

import java.util.List;
import sootline.smoke.Channels;

/**
 * A generated test, and what the generator knows of it.
 *
 * @param modes each mode, or each leg of a drive, as it was really run
 * @param smoky where the smoke that fails the engine lies; empty if it passes
 * @param meter the meter, from 0, that sees that smoke
 * @param lowestLimitPct the lowest limit, as that meter would read it
 */
record Specimen(
    Order order,
    Recording trace,
    SheetText sheet,
    List<Mode> modes,
    List<Smoky> smoky,
    int meter,
    double lowestLimitPct) {

  record Mode(String name, int cycle, Stretch time) {}

  /** Failing smoke, and the mode or leg that it lies in. */
  record Smoky(Stretch smoke, Stretch mode) {}

  Dice dice() {
    return order.dice;
  }

  String opacity() {
    return Channels.opacity(meter + 1);
  }

  /** A mode of the cycle that the order singles out. */
  Stretch mode(String name) {
    return modes.stream()
        .filter(mode -> mode.name.equals(name) && mode.cycle == order.cycle)
        .findFirst()
        .orElseThrow()
        .time;
  }

  List<Stretch> smoke() {
    return smoky.stream().map(Smoky::smoke).toList();
  }

  List<Stretch> smokyModes() {
    return smoky.stream().map(Smoky::mode).toList();
  }

  void suffer(List<Kind> kinds) {
    kinds.forEach(kind -> kind.change().accept(this));
  }
}
