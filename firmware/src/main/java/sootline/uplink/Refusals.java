package sootline.uplink;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import sootline.provisioning.MqttSettings;
import sootline.uplink.link.Topics;

/**
 * What the broker has been found to refuse. A large record is then cut into pieces of half its
 * size. A small one must have a forbidden topic: such records wait, and the others pass them.
 */
final class Refusals {
  private final Topics topics;
  private final int mostBytes;
  private final Concession smaller;
  private final Concession noTrial;
  private final Map<String, String> whyBarred = new LinkedHashMap<>();
  private int smallerBytes;

  Refusals(Topics topics, int mostBytes, LongSupplier nanos) {
    this.topics = topics;
    this.mostBytes = mostBytes;
    smaller = new Concession(nanos);
    noTrial = new Concession(nanos);
  }

  int mostBytes() {
    return smaller.holds() ? smallerBytes : mostBytes;
  }

  boolean bars(Parcel parcel) {
    return whyBarred.containsKey(parcel.word());
  }

  /** Notes a message that the broker keeps hanging up on. */
  void hungUpOn(Parcel parcel) {
    if (!cutSmaller(parcel)) {
      String why =
          "the broker refuses %s, so such records wait while others go on; let this unit publish on %s"
              .formatted(parcel.name(), topics.of(parcel.word()));
      whyBarred.put(parcel.word(), why);
      noTrial.make(why);
    }
  }

  /** Takes the message's size for the cause, and says whether it is large enough for that. */
  boolean cutSmaller(Parcel parcel) {
    if (parcel.bytes() <= MqttSettings.SMALLEST_LIMIT) {
      return false;
    }
    smallerBytes = Math.max(MqttSettings.SMALLEST_LIMIT, parcel.bytes() / 2);
    smaller.make(
        "the broker refused %s, so records over %d bytes go in pieces; raise its limit on a message's size, or give that as mqtt.message_bytes, or let this unit publish on %s"
            .formatted(parcel.name(), smallerBytes, topics.of(parcel.word())));
    return true;
  }

  /** Whether it is time to try a waiting record again. Asking begins the wait for the next time. */
  boolean trialIsDue() {
    boolean due = !whyBarred.isEmpty() && !noTrial.holds();
    if (due) {
      noTrial.make("a trial was made");
    }
    return due;
  }

  void liftBars() {
    whyBarred.clear();
  }

  Stream<String> troubles() {
    return Stream.concat(whyBarred.values().stream(), smaller.why().stream());
  }
}
