package sootline.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import sootline.uplink.BrokerProbe;

/** Finds out whether records get through the broker, without disturbing a running unit. */
final class BrokerCheck {
  private BrokerCheck() {}

  /** {@code status} is that of the running unit, if it gave one. */
  static void check(
      BrokerProbe probe, boolean running, Optional<JsonNode> status, Diagnoses findings) {
    Optional<JsonNode> uplink = status.map(unit -> unit.path("uplink"));
    Optional<String> error = uplink.map(link -> link.path("error").textValue());
    error.ifPresent(words -> findings.fault("the running unit says: " + words));
    if (!running || !probe.couldDisplaceUnit()) {
      BrokerProbe.Probed probed = probe.run();
      switch (probed.reach()) {
        case PROVED -> findings.ok(probed.words());
        case UNPROVED -> findings.warning(probed.words());
        case FAILED -> findings.fault(probed.words());
      }
    } else if (error.isEmpty() && uplink.filter(BrokerCheck::confirmed).isPresent()) {
      findings.ok("the running unit is connected, and a server has confirmed its records");
    } else if (error.isEmpty()) {
      findings.warning(
          "it is not proved that records get through, as a second login could throw the running"
              + " unit off; set mqtt.receipts, or stop the unit and run this again");
    }
  }

  private static boolean confirmed(JsonNode uplink) {
    return uplink.path("receipt_age_s").isNumber();
  }
}
