package sootline.uplink;

import java.io.IOException;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import sootline.provisioning.MqttSettings;
import sootline.uplink.link.BrokerFault;
import sootline.uplink.link.BrokerLink;
import sootline.uplink.link.Diagnosis;

/** A topic that the unit listens on. Records go out whether or not the broker allows that. */
final class Subscription {
  private static final int HANG_UPS_OF_A_REFUSAL = 3;

  private final MqttSettings settings;
  private final String topic;
  private final String cure;
  private final Concession refused;
  private @Nullable BrokerLink grantedOn;
  private int hangUps;

  /** {@code key} is the setting that asks for it. */
  Subscription(MqttSettings settings, String topic, String key, LongSupplier nanos) {
    this.settings = settings;
    this.topic = topic;
    this.cure = "let this unit read that topic, or take " + key + " out of its configuration";
    this.refused = new Concession(nanos);
  }

  /** Whether it may be what made the broker hang up, and so must wait until all else has worked. */
  boolean suspect() {
    return hangUps > 0;
  }

  /**
   * Subscribes unless that is done, or was refused a short while ago. At QoS 0: a clean session
   * gains nothing from more, and Moquette keeps the retain flag so.
   */
  void keepUp(BrokerLink link) throws IOException {
    if (link.equals(grantedOn) || refused.holds()) {
      return;
    }
    try {
      if (link.subscribe(topic, 0)) {
        grantedOn = link;
      } else {
        refused.make(
            Diagnosis.broker(settings.address())
                + " refused a subscription to "
                + topic
                + "; "
                + cure);
      }
      hangUps = 0;
    } catch (IOException e) {
      String why = new Diagnosis(e, settings).when("subscribed to " + topic, cure);
      if (++hangUps >= HANG_UPS_OF_A_REFUSAL) {
        refused.make(why);
      }
      throw new BrokerFault(why, e);
    }
  }

  Optional<String> trouble() {
    return refused.why();
  }
}
