package sootline.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import sootline.acquisition.Frame;
import sootline.acquisition.Reading;
import sootline.input.Table;
import sootline.json.Json;

/** A check that waits for each of its meters to settle. */
final class RunningCheck {
  private static final double PATIENCE_S = 30;
  private static final double SILENCE_S = 5;

  private final Order order;
  private final long startNanos;
  private final Map<Meter, Settling> waiting = new LinkedHashMap<>();

  RunningCheck(Order order, long startNanos) {
    this.order = order;
    this.startNanos = startNanos;
    order.meters().forEach(meter -> waiting.put(meter, new Settling()));
  }

  Order order() {
    return order;
  }

  long startNanos() {
    return startNanos;
  }

  void accept(Frame frame) {
    waiting.forEach(
        (meter, settling) -> {
          double raw = frame.fresh(meter.channel());
          if (frame.nanos() >= startNanos && !Double.isNaN(raw)) {
            settling.add(frame.nanos(), raw);
          }
        });
  }

  /** A meter's finding, once: when it has settled, or has had its time. */
  Optional<Finding> conclude(Meter meter, Reading reading, long now, double driftLimitPct) {
    Settling settling = waiting.get(meter);
    if (settling == null) {
      return Optional.empty();
    }
    double staleS = meter.source().info().staleAfter().toMillis() / 1e3;
    double elapsedS = (now - startNanos) / 1e9;
    Finding finding = null;
    if (!reading.ok()) {
      settling.restart();
      if (elapsedS > Math.max(SILENCE_S, staleS)) {
        finding = Finding.unread("The meter gives no reading: " + reading.reason());
      }
    } else if (settling.steady()) {
      finding = CheckRules.judge(order, settling.mean(), meter.correction(), driftLimitPct);
    } else if (elapsedS > Math.max(PATIENCE_S, 5 * staleS)) {
      finding =
          Finding.unread(
              "The reading did not settle; there may be smoke in the beam, or the "
                  + (order.target().filter() == null ? "meter" : "filter")
                  + " is moving. Clear the smoke, hold it still, and try again");
    }
    if (finding != null) {
      waiting.remove(meter);
    }
    return Optional.ofNullable(finding);
  }

  /** What a check comes to if it is broken off. A drift that it has already shown stands. */
  Finding brokenOff(Meter meter, String reason, double driftLimitPct) {
    boolean ofDrift = order.stage() == Stage.AFTER || order.stage() == Stage.RECHECK;
    return Optional.ofNullable(waiting.get(meter))
        .filter(settling -> ofDrift && settling.steadySoFar())
        .map(
            settling -> CheckRules.judge(order, settling.mean(), meter.correction(), driftLimitPct))
        .filter(finding -> finding.outcome() == Finding.Outcome.FAILED)
        .orElseGet(() -> Finding.unread(reason));
  }

  boolean waitsFor(Meter meter) {
    return waiting.containsKey(meter);
  }

  boolean finished() {
    return waiting.isEmpty();
  }

  ObjectNode status(long now) {
    ObjectNode status = order.target().toJson().put("stage", Table.word(order.stage()));
    order.meters().stream().map(Meter::number).forEach(status.putArray("meters")::add);
    Map.Entry<Meter, Settling> first = waiting.entrySet().iterator().next();
    status.set("reading", Json.number(first.getKey().corrected(first.getValue().mean()), 2));
    status.set("spread", Json.number(first.getValue().scatter(), 2));
    status.set("steady_s", Json.number(first.getValue().quietS(), 1));
    status.put("needed_s", Settling.WINDOW_S);
    return status.set("elapsed_s", Json.number((now - startNanos) / 1e9, 1));
  }
}
