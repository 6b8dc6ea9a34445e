package sootline.procedure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import sootline.json.Json;
import sootline.procedure.rule.Band;

/**
 * The present mode of a live test, how long it has run, and what the technician does next.
 *
 * @param seconds how long the mode must and may last
 */
public record Advice(
    String mode,
    String label,
    double modeS,
    String next,
    Optional<Band> seconds,
    Optional<Band> speedRpm) {
  public Advice(String mode, String label, double modeS, String next) {
    this(mode, label, modeS, next, Optional.empty(), Optional.empty());
  }

  public Advice lasting(Band allowed) {
    return new Advice(mode, label, modeS, next, Optional.of(allowed), speedRpm);
  }

  public Advice atSpeed(double targetRpm, double toleranceRpm) {
    return new Advice(
        mode,
        label,
        modeS,
        next,
        seconds,
        Optional.of(Band.between(targetRpm - toleranceRpm, targetRpm + toleranceRpm)));
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object().put("mode", mode).put("label", label);
    json.set("mode_s", Json.number(modeS, 1));
    json.put("next", next);
    seconds.map(Band::low).filter(Double::isFinite).ifPresent(low -> json.put("min_s", low));
    seconds.map(Band::high).filter(Double::isFinite).ifPresent(high -> json.put("max_s", high));
    speedRpm.ifPresent(
        band ->
            json.putObject("speed")
                .put("low", Math.round(band.low()))
                .put("target", Math.round((band.low() + band.high()) / 2))
                .put("high", Math.round(band.high())));
    return json;
  }
}
