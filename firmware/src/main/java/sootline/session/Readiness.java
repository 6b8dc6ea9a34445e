package sootline.session;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import sootline.acquisition.Acquisition;
import sootline.acquisition.Reading;
import sootline.acquisition.WallClock;
import sootline.calibration.Calibration;
import sootline.calibration.Meter;
import sootline.calibration.Target;
import sootline.command.NotNow;
import sootline.smoke.Channels;
import sootline.store.Store;
import sootline.store.StoreState;

/** Whether a test may start, and if not, why. */
final class Readiness {
  /** An hour of five channels at 100 Hz, with its result, fits in this. */
  private static final long TEST_BYTES = 2 << 20;

  private final Acquisition acquisition;
  private final Calibration calibration;
  private final Store store;
  private final WallClock wall;

  Readiness(Acquisition acquisition, Calibration calibration, Store store, WallClock wall) {
    this.acquisition = acquisition;
    this.calibration = calibration;
    this.store = store;
    this.wall = wall;
  }

  LocalDate today() {
    return LocalDate.ofInstant(wall.now(), ZoneOffset.UTC);
  }

  /** The checks that have yet to pass before a test, in order. */
  List<Need> needs() {
    List<Need> needs = new ArrayList<>();
    for (Meter meter : calibration.meters()) {
      for (Target target : calibration.targets()) {
        if (meter.checkBefore(target).filter(check -> check.finding().passed()).isEmpty()) {
          needs.add(new Need(meter, target));
        }
      }
    }
    return needs;
  }

  List<String> obstacles(long now) {
    List<String> obstacles = new ArrayList<>();
    StoreState disk = store.state();
    if (disk.error() != null) {
      obstacles.add(disk.error());
    } else if (disk.roomBytes() < Math.min(TEST_BYTES, disk.quotaBytes() / 4)) {
      obstacles.add("There is no room to store a test: free the disk, or restore the uplink");
    }
    if (calibration.meters().isEmpty() && !acquisition.channels().contains(Channels.FSN)) {
      obstacles.add("No source gives opacity: add a [[source]] to the configuration");
    }
    List<Need> needs = needs();
    calibration.meters().forEach(meter -> addObstacles(meter, needs, now, obstacles));
    obstacles.addAll(calibration.filterObstacles(today()));
    calibration.running().ifPresent(order -> obstacles.add("A check is running: wait for it"));
    return obstacles;
  }

  private void addObstacles(Meter meter, List<Need> needs, long now, List<String> obstacles) {
    String name = calibration.meters().size() == 1 ? "The meter" : "Meter " + meter.number();
    Reading reading = acquisition.reading(meter.channel(), now);
    if (!reading.ok()) {
      obstacles.add(name + " gives no reading: " + reading.reason());
    } else if (meter.warmUpLeftS(now) > 0) {
      obstacles.add(
          name + " is warming up: " + (int) Math.ceil(meter.warmUpLeftS(now) / 60) + " min left");
    }
    List<String> due =
        needs.stream().filter(n -> n.meter().equals(meter)).map(n -> n.target().name()).toList();
    if (!due.isEmpty()) {
      obstacles.add(name + " has yet to pass these checks: " + String.join(", ", due));
    } else if (meter.flagged()) {
      obstacles.add(name + " has failed a check since: make the checks again");
    }
  }

  /** A change that cannot be recorded is not made. */
  void requireStorage() {
    String error = store.state().error();
    if (error != null) {
      throw new NotNow(error);
    }
  }
}
