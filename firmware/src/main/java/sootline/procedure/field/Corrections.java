package sootline.procedure.field;

import java.util.List;
import sootline.procedure.key.Entries;
import sootline.procedure.key.Group;
import sootline.procedure.key.Key;
import sootline.procedure.key.Measure;
import sootline.procedure.rule.Band;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;

/** What the absorption coefficient of a snap test is multiplied by, where its sheet asks. */
record Corrections(double light, double air, boolean forAir) {
  private static final Group AIR =
      Group.SHEET
          .table("air", "Air", "Correction for thin air")
          .ofTheDay()
          .helped("Give the barometer and the temperature to have the smoke corrected");

  static final Key<Double> LIGHT =
      Key.figure(
              Group.METER, "light", "Wavelength of a red light", Measure.of("_nm", "nm"), 500, 800)
          .example(660)
          .help("only if the meter does not correct for it");
  private static final Key<Double> BAROMETER =
      Key.figure(AIR, "barometer", "Barometer", Measure.KPA, 50, 110)
          .typedIn(Measure.KPA, Measure.IN_HG)
          .example(86.5)
          .help("on the spot, not reduced to sea level");
  private static final Key<Double> TEMPERATURE =
      Key.figure(AIR, "temperature", "Air temperature", Measure.CELSIUS, -50, 60)
          .typedIn(Measure.CELSIUS, Measure.FAHRENHEIT)
          .example(22);
  private static final Key<Double> VAPOUR =
      Key.figure(AIR, "vapour_pressure", "Water vapour pressure", Measure.KPA, 0, 12)
          .typedIn(Measure.KPA, Measure.IN_HG)
          .byDefault(0.0);
  static final List<Key<?>> AIR_KEYS = List.of(BAROMETER, TEMPERATURE, VAPOUR);

  private static final double GREEN_NM = 570;
  private static final double REFERENCE_DENSITY = 1.1567;
  private static final Band DENSITY = Band.between(0.908, 1.235);

  static Corrections of(Entries sheet) {
    List<Entries> meters = sheet.each(Group.METER, Channels.MOST_METERS);
    double lightNm = meters.get(0).getOr(LIGHT, GREEN_NM);
    for (Entries meter : meters) {
      if (meter.getOr(LIGHT, GREEN_NM) != lightNm) {
        throw meter.error(
            LIGHT, "differs from the first meter's; give each such meter its own test");
      }
    }
    if (AIR_KEYS.stream().noneMatch(sheet::has)) {
      return new Corrections(lightNm / GREEN_NM, 1, false);
    }
    for (Key<Double> key : List.of(BAROMETER, TEMPERATURE)) {
      if (!sheet.has(key)) {
        throw sheet.error(key, "is missing; the correction for thin air needs it");
      }
    }
    double density =
        3.4836 * (sheet.get(BAROMETER) - sheet.get(VAPOUR)) / (sheet.get(TEMPERATURE) + 273.15);
    if (!DENSITY.holds(density)) {
      throw sheet.error(
          BAROMETER,
          "gives air of %s kg/m³, and the correction holds from %s; check the figures, or leave them out"
              .formatted(Decimals.text(density, 3), DENSITY.words()));
    }
    sheet.information().note(AIR, "Density of dry air", Decimals.text(density, 4) + " kg/m³");
    return new Corrections(
        lightNm / GREEN_NM, smokiness(REFERENCE_DENSITY) / smokiness(density), true);
  }

  double factor() {
    return light * air;
  }

  private static double smokiness(double density) {
    return 21.1234 * Math.pow(1.2094 - density, 2) + 1;
  }
}
