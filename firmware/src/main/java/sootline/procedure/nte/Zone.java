package sootline.procedure.nte;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sootline.json.Json;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.nte.Region.Kind;
import sootline.smoke.Decimals;
import sootline.smoke.Units;

/** The not-to-exceed control area of 86.1370(b). It has no upper bound of speed or load. */
public final class Zone {
  /** Of the highest torque, and of the highest power. */
  static final double LEAST_SHARE = 0.3;

  static final Group GROUP = Group.SHEET.table("nte", "Test", "Not-to-exceed rules");
  private static final Key<Boolean> STEPPED =
      Key.flag(Group.ENGINE, "stepped_gearbox", "Stepped gearbox")
          .help("a minimum-bsfc region is then dropped");
  static final List<Key<?>> KEYS = List.of(LugCurve.KEY, STEPPED);

  private static final int MOST_REGIONS = 20;
  private static final int OUTLINE_STEPS = 24;

  private final LugCurve curve;
  private final List<Region> regions;
  private final double minRpm;
  private final double minTorqueNm;
  private final double minPowerKw;

  /** The zone that a lug curve alone gives. */
  public Zone(LugCurve curve) {
    this(curve, List.of());
  }

  private Zone(LugCurve curve, List<Region> regions) {
    this.curve = curve;
    this.regions = regions;
    minRpm = curve.speedAt(0.15);
    minTorqueNm = LEAST_SHARE * curve.maxTorqueNm();
    minPowerKw = LEAST_SHARE * curve.maxPower().powerKw();
  }

  static Zone of(Entries sheet) {
    LugCurve curve = LugCurve.of(sheet);
    boolean stepped = sheet.get(STEPPED);
    List<Region> regions =
        new ArrayList<>(sheet.each(Region.GROUP, MOST_REGIONS).stream().map(Region::of).toList());
    if (regions.stream().filter(region -> region.kind() == Kind.LIMITED).count() > 1) {
      throw sheet.error(Region.GROUP, "has two limited regions; 86.1370(b)(7) allows only one");
    }
    regions.removeIf(region -> stepped && region.kind() == Kind.MINIMUM_BSFC);
    return new Zone(curve, List.copyOf(regions));
  }

  LugCurve curve() {
    return curve;
  }

  public boolean holds(double rpm, double torqueNm) {
    boolean loaded = Decimals.over(rpm, minRpm) && Decimals.atLeast(torqueNm, minTorqueNm);
    return (loaded || in(Kind.MINIMUM_BSFC, rpm, torqueNm))
        && Decimals.atLeast(Units.powerKw(rpm, torqueNm), minPowerKw)
        && !in(Kind.EXCLUDED, rpm, torqueNm);
  }

  /** Whether a point may lie in the zone, where NaN is a speed or torque that was not read. */
  boolean mayHold(double rpm, double torqueNm) {
    if (!Double.isNaN(rpm + torqueNm)) {
      return holds(rpm, torqueNm);
    }
    double floorShare =
        regions.stream().anyMatch(region -> region.kind() == Kind.MINIMUM_BSFC) ? 0.5 : 1;
    return !(rpm <= floorShare * minRpm) && !(torqueNm < floorShare * minTorqueNm);
  }

  double minTorqueNm() {
    return minTorqueNm;
  }

  boolean limits(double rpm, double torqueNm) {
    return in(Kind.LIMITED, rpm, torqueNm);
  }

  public ObjectNode toJson() {
    ObjectNode json = Json.object();
    json.set("n_lo_rpm", Json.number(curve.lowRpm(), 2));
    json.set("n_hi_rpm", Json.number(curve.highRpm(), 2));
    json.set("min_speed_rpm", Json.number(minRpm, 2));
    json.set("min_torque_nm", Json.number(minTorqueNm, 2));
    json.set("min_power_kw", Json.number(minPowerKw, 2));
    json.set("max_torque_nm", Json.number(curve.maxTorqueNm(), 2));
    json.set("max_power_kw", Json.number(curve.maxPower().powerKw(), 2));
    json.set("lug_curve", Point.toJson(curve.points()));
    json.set("polygon", Point.toJson(outline()));
    ArrayNode list = json.putArray("regions");
    regions.forEach(region -> list.add(region.toJson()));
    return json;
  }

  private boolean in(Kind kind, double rpm, double torqueNm) {
    for (int i = 0; i < regions.size(); i++) {
      if (regions.get(i).kind() == kind && regions.get(i).holds(rpm, torqueNm)) {
        return true;
      }
    }
    return false;
  }

  /** For drawing: along the lug curve to where it meets the zone's floor, and back along that. */
  private List<Point> outline() {
    double inside = Math.max(minRpm, curve.maxPower().rpm());
    double outside = curve.lastRpm();
    while (outside - inside > 1e-6) {
      double middle = (inside + outside) / 2;
      if (curve.at(middle).torqueNm() >= floorNm(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    double endRpm = outside;
    List<Point> outline = new ArrayList<>(List.of(curve.at(minRpm)));
    curve.points().stream().filter(p -> p.rpm() > minRpm && p.rpm() < endRpm).forEach(outline::add);
    if (curve.at(endRpm).torqueNm() > floorNm(endRpm)) {
      outline.add(curve.at(endRpm));
    }
    double kneeRpm = Math.max(minRpm, Math.min(endRpm, minPowerKw / Units.powerKw(1, minTorqueNm)));
    DoubleStream.concat(
            DoubleStream.of(endRpm),
            IntStream.rangeClosed(0, OUTLINE_STEPS)
                .mapToDouble(step -> kneeRpm + (minRpm - kneeRpm) * step / OUTLINE_STEPS))
        .distinct()
        .forEach(rpm -> outline.add(new Point(rpm, floorNm(rpm))));
    return outline;
  }

  private double floorNm(double rpm) {
    return Math.max(minTorqueNm, minPowerKw / Units.powerKw(rpm, 1));
  }
}
