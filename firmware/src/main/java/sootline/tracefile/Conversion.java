package sootline.tracefile;

import sootline.input.BadInput;
import sootline.smoke.Channels;
import sootline.smoke.Decimals;
import sootline.smoke.Opacity;
import sootline.tracefile.columns.Assignment;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Remarks;
import sootline.tracefile.columns.Use;
import sootline.tracefile.table.Rows;

/**
 * Turns one column's numbers into a channel's values, and refuses those that no instrument gives: a
 * logger's -9999 for a dead meter would pass for very clean exhaust. Power stays in kW.
 */
final class Conversion {
  /** Takes off the binary noise of a conversion, so that 100 − 96.93 is 3.07. */
  private static final double GRAIN = 1e9;

  private final Use use;
  private final int column;
  private final boolean asWritten;
  private final double pathM;
  private final double lowest;
  private final double highest;
  private final Remarks remarks;
  private double largest;

  /** The path is that of the channel's meter, and is needed only for k. */
  Conversion(Use use, double pathM, Remarks remarks) {
    this.use = use;
    this.column = use.column().index();
    this.asWritten = use.isAsWritten();
    this.pathM = pathM;
    this.remarks = remarks;
    double[] range = range(use.channel());
    lowest = range[0];
    highest = range[1];
  }

  double read(Rows rows) {
    double number = rows.value(column);
    double value = asWritten ? number : converted(number);
    if (value < lowest || value > highest) {
      throw impossible(number, rows.line());
    }
    if (number > largest) {
      largest = number;
    }
    return value;
  }

  /** A share with no unit that never passes 1 may be a fraction, and would pass any engine. */
  void finish() {
    if (use.unitFrom() == Use.Origin.ASSUMED
        && use.unit() == ColumnUnit.PERCENT
        && largest > 0
        && largest <= 1) {
      throw remarks.error(
          "%s has no unit and never exceeds 1, so it could be in %% or a fraction; %s"
              .formatted(
                  use.column().mention(), Assignment.giveUnit(use.channel(), ColumnUnit.PERCENT)));
    }
  }

  static double tidy(double value) {
    return Math.rint(value * GRAIN) / GRAIN;
  }

  private double converted(double number) {
    double standard = use.toStandard(number);
    return switch (use.quantity()) {
      case DIRECT -> tidy(standard);
      case TRANSMITTANCE -> tidy(100 - standard);
      case K -> tidy(Opacity.ofExtinction(standard, pathM));
      case POWER -> standard;
    };
  }

  private BadInput impossible(double number, long line) {
    String text = Math.abs(number) < 1e15 ? Decimals.text(number, 6) : String.valueOf(number);
    return remarks.error(
        "line %d: %s holds %s, which no %s can be; correct it, or if it means no reading set"
                .formatted(line, use.column().mention(), text, use.channel())
            + " missing = [%s] in the sheet's [trace] table".formatted(text));
  }

  private static double[] range(String channel) {
    if (Channels.isOpacity(channel) || channel.equals(Channels.THROTTLE)) {
      return new double[] {-50, 200};
    }
    if (channel.startsWith("regen")) {
      return new double[] {0, 2};
    }
    return switch (channel) {
      case Channels.SPEED -> new double[] {-500, 30_000};
      case Channels.FSN -> new double[] {-1, 11};
      case Channels.TORQUE -> new double[] {-1e6, 1e7};
      case Channels.NOTCH -> new double[] {-2, 200};
      case Channels.MANIFOLD_TEMP, Channels.COOLANT_TEMP -> new double[] {-90, 1000};
      case Channels.MANIFOLD_PRESSURE -> new double[] {-200, 5000};
      default -> new double[] {-1e9, 1e9};
    };
  }
}
