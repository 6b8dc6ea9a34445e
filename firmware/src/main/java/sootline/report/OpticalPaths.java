package sootline.report;

import java.util.List;
import sootline.smoke.Opacity;
import sootline.smoke.Units;

/** Says at which path each opacity is: plots are at the meter's own, and tables at the standard. */
record OpticalPaths(ReportInput result) {
  private static final double EXAMPLE_PCT = 20;

  /** Each meter, with its own path and what the conversion does to a reading. */
  Grid meters() {
    Grid grid = new Grid("Meter", "Model", "Serial number", "Own path", "Conversion");
    for (ReportedMeter meter : result.meters()) {
      grid.add(
          Grid.Tone.UNBROKEN.on(meter.number() + ", " + meter.kind()),
          Wording.given(meter.model()),
          Wording.given(meter.serial()),
          Grid.Tone.UNBROKEN.on(Double.isNaN(meter.pathM()) ? "none" : both(meter.pathM())),
          conversion(meter.pathM()));
    }
    return grid;
  }

  /** Empty where no reading is converted. */
  String formula() {
    return converted()
        ? "A reading N becomes 100 × (1 − (1 − N/100)^(standard path / own path))."
        : "";
  }

  String plotTitle() {
    List<Double> own = own();
    return "Measured opacity" + (own.size() == 1 ? " at " + metres(own.get(0)) : "") + ", %";
  }

  String ofPlots() {
    if (converted()) {
      return "Plots and tables are not at the same path: plots are at "
          + (own().size() == 1 ? "the meter's own" : "each meter's own")
          + ", and tables at the standard "
          + metres(result.standardPathM())
          + ".";
    }
    return own().isEmpty() || Double.isNaN(result.standardPathM())
        ? ""
        : "Plots and tables are both at the standard path.";
  }

  String ofTables() {
    return Double.isNaN(result.standardPathM())
        ? ""
        : "Opacity is at the standard path of " + both(result.standardPathM()) + ".";
  }

  static String metres(double pathM) {
    return Wording.amount(pathM, 4, "m");
  }

  private String conversion(double pathM) {
    if (!converts(pathM)) {
      return "none";
    }
    return "to %s: %s becomes %s"
        .formatted(
            metres(result.standardPathM()),
            Wording.amount(EXAMPLE_PCT, 0, "%"),
            Wording.amount(Opacity.atPath(EXAMPLE_PCT, pathM, result.standardPathM()), 1, "%"));
  }

  /** False where either path is NaN. */
  private boolean converts(double pathM) {
    return Math.abs(pathM - result.standardPathM()) > 0;
  }

  private boolean converted() {
    return own().stream().anyMatch(this::converts);
  }

  private List<Double> own() {
    return result.meters().stream()
        .map(ReportedMeter::pathM)
        .filter(pathM -> !pathM.isNaN())
        .distinct()
        .toList();
  }

  /** In both units, so that a figure typed in the wrong one stands out. */
  private static String both(double pathM) {
    return metres(pathM) + " (" + Wording.amount(pathM / Units.M_PER_INCH, 2, "in") + ")";
  }
}
