package sootline.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import sootline.report.Drawing.KeyItem;
import sootline.report.Drawing.Sample;
import sootline.smoke.Block;
import sootline.smoke.Channels;

/** Torque against speed: the lug curve, the zone, where the engine ran, and each event's mean. */
final class ZoneChart {
  private static final double HEIGHT = 270;
  private static final int CELL_PX = 5;
  private static final int CELLS_ACROSS = (int) Drawing.FULL_WIDTH / CELL_PX;

  private final ZoneOutline zone;
  private final List<ZoneDetails.Stay> events;
  private final Axis x;
  private final Axis y;
  private final BitSet visited = new BitSet();
  private double speedRpm = Double.NaN;

  ZoneChart(ZoneOutline zone, List<ZoneDetails.Stay> events) {
    this.zone = zone;
    this.events = events;
    List<ZoneOutline.Corner> curve = zone.lugCurve();
    double slowest = curve.get(0).rpm();
    double fastest = Math.max(curve.get(curve.size() - 1).rpm(), slowest + 1);
    x = Axis.rounded(slowest * 0.95, fastest * 1.02, 10, 38, Drawing.FULL_WIDTH - 8);
    y = Axis.rounded(0, Math.max(zone.maxTorqueNm(), 1) * 1.05, 6, HEIGHT - 16, 19);
  }

  /** Notes which small cells of the plot the engine has been in. */
  void accept(Block rows) {
    int speed = rows.channels().indexOf(Channels.SPEED);
    int torque = rows.channels().indexOf(Channels.TORQUE);
    for (int row = 0; speed >= 0 && torque >= 0 && row < rows.size(); row++) {
      speedRpm = Double.isNaN(rows.column(speed)[row]) ? speedRpm : rows.column(speed)[row];
      double torqueNm = rows.column(torque)[row];
      if (speedRpm >= x.low() && speedRpm <= x.high() && torqueNm >= 0 && torqueNm <= y.high()) {
        visited.set(cell(speedRpm, torqueNm));
      }
    }
  }

  void writeTo(Markup page) {
    Drawing.open(
        page, Drawing.FULL_WIDTH, HEIGHT, "The zone and the events, as torque against speed");
    List<KeyItem> keys =
        new ArrayList<>(
            List.of(
                new KeyItem(Sample.LINE, "line", "Lug curve"),
                new KeyItem(Sample.AREA, "zone", "Zone")));
    page.empty("polygon", "class", "zone", "points", points(zone.polygon()));
    for (ZoneOutline.Area region : zone.regions()) {
      String kind = region.kind();
      page.empty("polygon", "class", kind, "points", points(region.polygon()));
      keys.add(new KeyItem(Sample.AREA, kind, Wording.capital(kind)));
    }
    Drawing.frame(page, x, y, "Torque, N·m");
    Drawing.figuresBelow(page, x, y.lowPx(), "rpm");
    String dots =
        visited.stream()
            .mapToObj(
                cell ->
                    "M"
                        + (cell % CELLS_ACROSS * CELL_PX + 2)
                        + " "
                        + (cell / CELLS_ACROSS * CELL_PX + 2)
                        + "h0")
            .collect(Collectors.joining());
    page.empty("path", "class", "visited", "d", dots);
    page.empty("polyline", "class", "line", "points", points(zone.lugCurve()));
    writeEvents(page, false);
    writeEvents(page, true);
    page.close();
    keys.add(new KeyItem(Sample.LINE, "visited", "Where the engine ran"));
    keys.add(new KeyItem(Sample.DOT, "event", "Valid event"));
    keys.add(new KeyItem(Sample.DOT, "void", "Void event"));
    Drawing.key(page, keys.stream().distinct().toList());
  }

  /** Of events that would cover each other, one is drawn. */
  private void writeEvents(Markup page, boolean valid) {
    Set<Integer> drawn = new HashSet<>();
    for (ZoneDetails.Stay event : events) {
      double rpm = event.rpm();
      double torqueNm = event.torqueNm();
      if (event.valid() == valid && drawn.add(cell(rpm, torqueNm))) {
        page.empty(
            "circle",
            "class",
            valid ? "event" : "void",
            "cx",
            x.at(rpm),
            "cy",
            y.at(torqueNm),
            "r",
            valid ? 3.5 : 5.0);
      }
    }
  }

  private int cell(double rpm, double torqueNm) {
    return (int) y.at(torqueNm) / CELL_PX * CELLS_ACROSS + (int) x.at(rpm) / CELL_PX;
  }

  private String points(List<ZoneOutline.Corner> corners) {
    return corners.stream()
        .map(corner -> Drawing.point(x.at(corner.rpm()), y.at(corner.torqueNm())))
        .collect(Collectors.joining(" "));
  }
}
