package sootline.report;

import static sootline.report.Wording.amount;

import java.util.List;

/**
 * The not-to-exceed zone under an engine's lug curve. A corner is a speed in rpm and a torque in
 * N·m.
 *
 * @param bounds the zone's figures, in a sentence
 */
record ZoneOutline(
    List<Corner> lugCurve,
    List<Corner> polygon,
    List<Area> regions,
    double maxTorqueNm,
    String bounds) {

  record Corner(double rpm, double torqueNm) {
    static Corner of(Members json) {
      List<Double> pair = json.each(Members::number);
      return new Corner(pair.get(0), pair.get(1));
    }
  }

  record Area(String kind, List<Corner> polygon) {}

  static ZoneOutline of(Members json) {
    return new ZoneOutline(
        json.list("lug_curve", Corner::of),
        json.list("polygon", Corner::of),
        json.list("regions", each -> new Area(each.text("kind"), each.list("polygon", Corner::of))),
        json.number("max_torque_nm"),
        "The zone starts at %s, %s and %s. The lug curve gives at most %s and %s, with n lo %s and n hi %s."
            .formatted(
                amount(json.number("min_speed_rpm"), 0, "rpm"),
                amount(json.number("min_torque_nm"), 0, "N·m"),
                amount(json.number("min_power_kw"), 0, "kW"),
                amount(json.number("max_torque_nm"), 0, "N·m"),
                amount(json.number("max_power_kw"), 0, "kW"),
                amount(json.number("n_lo_rpm"), 0, "rpm"),
                amount(json.number("n_hi_rpm"), 0, "rpm")));
  }
}
