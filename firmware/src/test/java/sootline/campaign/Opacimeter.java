package sootline.campaign;

import java.util.List;
import java.util.Map;
import sootline.smoke.Channels;

/** A sound meter: a little noise and drift, a resolution, and its checks in the sheet. */
final class Opacimeter {
  private Opacimeter() {}

  /** Puts a meter on each plume. */
  static void measure(Order order, List<Plume> plumes, Recording trace, SheetText sheet) {
    Dice dice = order.dice;
    double seconds = trace.times()[trace.times().length - 1];
    for (int place = 0; place < plumes.size(); place++) {
      Plume plume = plumes.get(place);
      // Noise of under 0.07 would hide in a resolution of 0.1, and a freeze would leave no sign.
      double sigma = dice.between(0.07, order.regime == Regime.NTE ? 0.12 : 0.25);
      double drift = dice.between(-0.1, order.regime == Regime.NTE ? 0.15 : 0.4);
      trace.record(
          Channels.opacity(place + 1),
          dice.either(0.01, 0.1),
          time ->
              Math.min(
                  100, plume.readingPct(time) + drift * time / seconds + dice.gaussian(sigma)));
      enterChecks(order, sheet.addMeter(), plume.pathM, drift);
    }
  }

  static void enterChecks(Order order, Map<String, Object> meter, double pathM, double driftPct) {
    Dice dice = order.dice;
    meter.put("path_length_m", pathM);
    meter.put("warm_up_min", 20 + dice.below(40));
    meter.put("before.zero", 0.0);
    meter.put("before.filters", SheetText.filters(1, dice.between(-0.5, 0.5)));
    meter.put("after.zero", Recording.round(driftPct, 0.1));
    meter.put("after.filters", SheetText.filters(1, driftPct + dice.between(-0.5, 0.5)));
    if (order.regime.asksForSpan() || dice.chance(0.7)) {
      meter.put("before.span", 100.0);
      meter.put("after.span", Recording.round(dice.between(99.2, 100), 0.1));
    }
  }
}
