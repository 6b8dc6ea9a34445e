package sootline.report;

import static sootline.report.Wording.fixed;

import java.util.List;
import sootline.report.Grid.Tone;

/** The modes of a locomotive test, as many as are shown, and the windows that gave its values. */
record NotchDetails(List<Setting> modes, List<Mean> windows) implements SectionDetails {
  private static final int MOST_MODES = 36;

  /** One mode, with its figures at the standard path. */
  record Setting(
      String name,
      String label,
      boolean valid,
      double startS,
      double endS,
      double peak3,
      double peak30,
      double steady,
      List<Mean> windows) {

    static Setting of(Members json) {
      return new Setting(
          json.text("name"),
          json.text("label"),
          json.flag("valid"),
          json.number("start_s"),
          json.number("end_s"),
          json.number("peak_3s"),
          json.number("peak_30s"),
          json.number("steady_state"),
          json.list("windows", Mean::of));
    }
  }

  /** A window's mean, at the meter's own path. */
  record Mean(String name, double startS, double endS, double measured) {
    static Mean of(Members json) {
      return new Mean(
          json.text("name"), json.number("start_s"), json.number("end_s"), json.number("measured"));
    }
  }

  static NotchDetails of(Members result) {
    return new NotchDetails(
        result.list("modes", Setting::of).stream().limit(MOST_MODES).toList(),
        result.list("windows", Mean::of));
  }

  @Override
  public Section section(ReportInput result, Curves curves) {
    return new NotchSection(result, this, curves);
  }

  @Override
  public String text() {
    return table().text();
  }

  Grid table() {
    Grid grid =
        new Grid(
            "Mode",
            "From, s>",
            "Lasted, s>",
            "3 s peak, %>",
            "30 s peak, %>",
            "Steady, %>",
            "Result");
    for (Setting mode : modes) {
      grid.add(
          mode.label,
          fixed(mode.startS, 0),
          fixed(mode.endS - mode.startS, 0),
          fixed(mode.peak3, 1),
          fixed(mode.peak30, 1),
          fixed(mode.steady, 1),
          mode.valid ? "valid" : Tone.BAD.on("void"));
    }
    return grid;
  }
}
