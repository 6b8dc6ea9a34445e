package sootline.session;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import sootline.acquisition.Reading;
import sootline.calibration.Calibration;
import sootline.calibration.Meter;
import sootline.calibration.Target;
import sootline.command.NotNow;
import sootline.procedure.Procedure;
import sootline.procedure.meter.Demand;
import sootline.procedure.meter.MeterKeys;
import sootline.procedure.meter.MeterRules;
import sootline.smoke.Channels;
import sootline.store.StoreState;

/** Whether a test may start, and if not, why. It asks the rules of the procedures in question. */
final class Readiness {
  /** An hour of five channels at 100 Hz, with its result, fits in this. */
  private static final long TEST_BYTES = 2 << 20;

  static final String ADD_A_SOURCE = "add one in the settings";

  private final Parts parts;
  private final Calibration calibration;
  private final List<MeterRules> everyRule;

  Readiness(Parts parts, Calibration calibration) {
    this.parts = parts;
    this.calibration = calibration;
    everyRule = parts.procedures().stream().map(Procedure::meterRules).toList();
  }

  LocalDate today() {
    return LocalDate.ofInstant(parts.wall().now(), ZoneOffset.UTC);
  }

  double lastingDays() {
    return parts.settings().checksLastDays().orElse(MeterKeys.LASTING_DAYS.absent());
  }

  /** The meter rules of each of the unit's procedures, in their order. */
  List<MeterRules> everyRule() {
    return everyRule;
  }

  /** The checks that have yet to pass before a test under each of these rules, in order. */
  List<Need> needs(List<MeterRules> rules) {
    List<Need> needs = new ArrayList<>();
    for (Meter meter : calibration.meters()) {
      for (Target target : calibration.targets()) {
        if (rules.stream()
            .anyMatch(
                each ->
                    each.demand(target.subject())
                        .filter(demand -> !met(each, demand, meter, target))
                        .isPresent())) {
          needs.add(new Need(meter, target));
        }
      }
    }
    return needs;
  }

  List<String> obstacles(List<MeterRules> rules, long now) {
    List<String> obstacles = new ArrayList<>();
    StoreState disk = parts.store().state();
    if (disk.error() != null) {
      obstacles.add(disk.error());
    } else if (disk.roomBytes() < Math.min(TEST_BYTES, disk.quotaBytes() / 4)) {
      obstacles.add("There is no room to store a test: free the disk, or restore the uplink");
    }
    if (calibration.meters().isEmpty() && !parts.acquisition().channels().contains(Channels.FSN)) {
      obstacles.add("No source gives opacity: " + ADD_A_SOURCE);
    }
    List<Need> needs = needs(rules);
    calibration.meters().forEach(meter -> addObstacles(meter, rules, needs, now, obstacles));
    if (!calibration.meters().isEmpty()) {
      obstacles.addAll(calibration.filters().obstacles(rules, today()));
    }
    calibration.running().ifPresent(order -> obstacles.add("A check is running: wait for it"));
    return obstacles;
  }

  /** A sentence for each channel that a procedure needs and the unit has no source of. */
  List<String> lackingChannels(Procedure procedure) {
    return procedure.channels().stream()
        .filter(each -> !each.byHand() && !parts.acquisition().channels().contains(each.channel()))
        .map(
            each ->
                "No source gives %s, which the %s test needs %s: %s"
                    .formatted(each.channel(), procedure.name(), each.purpose(), ADD_A_SOURCE))
        .toList();
  }

  private boolean met(MeterRules rules, Demand demand, Meter meter, Target target) {
    return meter.checkBefore(target, rules).map(check -> check.finding().passed()).orElse(false)
        || meter
            .lastPassed(target)
            .filter(
                passed -> demand.lastsFor(MeterRules.ageDays(passed.day(), today()), lastingDays()))
            .isPresent();
  }

  private void addObstacles(
      Meter meter, List<MeterRules> rules, List<Need> needs, long now, List<String> obstacles) {
    String name = calibration.meters().size() == 1 ? "The meter" : "Meter " + meter.number();
    Reading reading = parts.acquisition().reading(meter.channel(), now);
    if (!reading.ok()) {
      obstacles.add(name + " gives no reading: " + reading.reason());
    } else if (rules.stream().anyMatch(each -> meter.warmUpLeftS(each, now) > 0)) {
      obstacles.add(
          name + " is warming up: " + (int) Math.ceil(meter.warmUpLeftS(now) / 60) + " min left");
    }
    List<String> due =
        needs.stream().filter(n -> n.meter().equals(meter)).map(n -> n.target().name()).toList();
    if (!due.isEmpty()) {
      obstacles.add(name + " has yet to pass these checks: " + String.join(", ", due));
    } else if (meter.flagged()) {
      obstacles.add(
          name + " has failed a check since: repeat " + String.join(", ", meter.failedChecks()));
    }
  }

  /** A change that cannot be recorded is not made. */
  void requireStorage() {
    String error = parts.store().state().error();
    if (error != null) {
      throw new NotNow(error);
    }
  }
}
