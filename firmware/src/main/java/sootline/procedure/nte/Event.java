package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import sootline.json.Json;
import sootline.smoke.Decimals;

/**
 * Consecutive seconds in the zone (86.1370(d)). Where regeneration was active, its validity and its
 * averaging period follow RF, which is final only when the shift-day ends.
 */
final class Event {
  static final int SHORTEST_S = 30;
  private static final double MOST_LIMITED_PCT = 5;
  private static final List<Flag> FLAGS = List.of(Flag.values());

  private final long startS;
  private final List<Regeneration> signals;
  private final boolean keepVoid;
  private final List<Smoke> smoke = new ArrayList<>();
  private final double[] activeS;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private Highest steady = Highest.NONE;
  private int seconds;
  private int bridgedS;
  private int unreadS;
  private int limitedS;
  private double speedSum;
  private double torqueSum;

  Event(long startS, int meters, List<Regeneration> signals, boolean keepVoid) {
    this.startS = startS;
    this.signals = signals;
    this.keepVoid = keepVoid;
    activeS = new double[signals.size()];
    while (smoke.size() < meters) {
      smoke.add(new Smoke(startS));
    }
  }

  long startS() {
    return startS;
  }

  int seconds() {
    return seconds;
  }

  /** {@code steadyNow} is the worst meter's mean of the 10 s that end here, if they are steady. */
  void add(Second second, boolean limited, Highest steadyNow) {
    seconds++;
    limitedS += limited ? 1 : 0;
    speedSum += second.speedRpm();
    torqueSum += second.torqueNm();
    steady = steady.or(steadyNow);
    for (int meter = 0; meter < smoke.size(); meter++) {
      smoke.get(meter).add(second.opacityPct(meter));
    }
    for (int signal = 0; signal < activeS.length; signal++) {
      activeS[signal] += signals.get(signal).activeShare();
    }
    for (Flag flag : FLAGS) {
      if (flag.raisedIn(second)) {
        flags.add(flag);
      }
    }
  }

  /** Takes a second of a short gap; one that only a clock's jitter left empty is not unread. */
  void bridge(double[] opacities, boolean unread) {
    seconds++;
    bridgedS++;
    unreadS += unread ? 1 : 0;
    for (int meter = 0; meter < smoke.size(); meter++) {
      smoke.get(meter).add(opacities[meter]);
    }
    for (int signal = 0; signal < activeS.length; signal++) {
      activeS[signal] += signals.get(signal).activeShare();
    }
  }

  int unreadS() {
    return unreadS;
  }

  /** The worst meter's highest mean. */
  Highest worst() {
    int widthS = averagingS();
    return Highest.of(smoke.stream().map(each -> each.highestOver(widthS)).toList());
  }

  /** Of a spell that is shorter than an event: its mean, were the rest of 30 s clean air. */
  double leastMean() {
    return smoke.stream().mapToDouble(Smoke::sum).max().orElse(0) / SHORTEST_S;
  }

  void close() {
    if (regenerationS() == 0) {
      smoke.forEach(Smoke::keepOnlyHighest);
    }
  }

  boolean valid() {
    return !tooMuchLimited() && (keepVoid || longEnough());
  }

  Highest transientOf(int meterIndex) {
    return smoke.get(meterIndex).highestOver(averagingS());
  }

  ObjectNode toJson(int number) {
    ObjectNode json = Json.object().put("number", number).put("start_s", (double) startS);
    json.put("duration_s", seconds).put("valid", valid()).put("averaging_s", averagingS());
    if (regenerationS() > 0) {
      json.set("minimum_s", Json.number(minimumS(), 3));
      json.set("regeneration_s", Json.number(regenerationS(), 3));
    }
    json.set("speed_rpm", Json.number(speedSum / (seconds - bridgedS), 1));
    json.set("torque_nm", Json.number(torqueSum / (seconds - bridgedS), 1));
    json.put("unread_s", unreadS);
    put(json, "transient", worst());
    put(json, "steady_state", steady);
    reasons().forEach(json.putArray("reasons")::add);
    ArrayNode flagList = json.putArray("flags");
    flags.forEach(flag -> flagList.add(flag.words));
    if (keepVoid && !longEnough()) {
      flagList.add("kept, though its regeneration could void it");
    }
    return json;
  }

  private double regenerationS() {
    return activeS.length == 0 ? 0 : Arrays.stream(activeS).max().orElse(0);
  }

  /** (d)(2)(i), the longest of any signal: 0 with no regeneration, NaN where RF is unknown. */
  private double minimumS() {
    double longestS = 0;
    for (int signal = 0; signal < activeS.length; signal++) {
      if (activeS[signal] > 0) {
        longestS = Math.max(longestS, activeS[signal] / signals.get(signal).fraction());
      }
    }
    return longestS;
  }

  private boolean longEnough() {
    return Decimals.atLeast(seconds, minimumS());
  }

  /** An event that is shorter than its minimum is averaged whole. */
  private int averagingS() {
    double minimumS = minimumS();
    return Double.isFinite(minimumS)
        ? (int) Math.max(SHORTEST_S, Math.min(seconds, Math.ceil(minimumS - Decimals.NOISE)))
        : SHORTEST_S;
  }

  private double limitedPct() {
    return 100.0 * limitedS / seconds;
  }

  private boolean tooMuchLimited() {
    return Decimals.over(limitedPct(), MOST_LIMITED_PCT);
  }

  private List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    if (tooMuchLimited()) {
      reasons.add(
          Decimals.text(limitedPct(), 2)
              + " % of it lies in the limited region; at most 5 allowed");
    }
    if (!keepVoid && !longEnough()) {
      reasons.add(
          Double.isFinite(minimumS())
              ? "its regeneration needs an event of " + Decimals.text(minimumS(), 2) + " s"
              : "regeneration was active, and the shift-day gives no regeneration fraction");
    }
    return reasons;
  }

  private static void put(ObjectNode json, String name, Highest highest) {
    json.set(name, Json.number(highest.value(), 4));
    json.set(name + "_start_s", Json.number(highest.known() ? highest.startS() : Double.NaN, 0));
  }
}
