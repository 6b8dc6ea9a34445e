package sootline.tracefile.table;

import java.util.Arrays;
import java.util.Optional;
import sootline.smoke.Channels;
import sootline.tracefile.cells.Cells;
import sootline.tracefile.cells.Decimal;
import sootline.tracefile.cells.NumberText;
import sootline.tracefile.cells.Words;
import sootline.tracefile.columns.Column;
import sootline.tracefile.columns.ColumnUnit;
import sootline.tracefile.columns.Missing;
import sootline.tracefile.columns.Quantity;
import sootline.tracefile.columns.Use;

/** Reads one column's cells as numbers. Text is an error in a channel, and nothing elsewhere. */
public final class CellReader {
  private final Column column;
  private final Optional<Use> use;
  private final Missing missing;
  private final NumberText numbers;
  private Decimal decimal;

  // The last unit and the last word that were met, so that a repeat costs one comparison.
  private byte[] knownUnit = new byte[0];
  private byte[] knownWord = new byte[0];
  private double knownCode;

  /** Readers of one thread may share {@code numbers}. */
  public CellReader(
      Column column, Optional<Use> use, Decimal decimal, Missing missing, NumberText numbers) {
    this.column = column;
    this.use = use;
    this.decimal = decimal;
    this.missing = missing;
    this.numbers = numbers;
  }

  /** The reading in a cell, or NaN. */
  public double read(Cells cells, int cell) {
    double value = cells.plain(cell);
    if (Double.isNaN(value) && !cells.isEmpty(cell)) {
      value = dressed(cells, cell);
      value = Double.isNaN(value) && use.isPresent() ? word(cells, cell, use.get()) : value;
    }
    return missing.blank(value);
  }

  /** The number in a cell; NaN for text too. */
  public double number(Cells cells, int cell) {
    double value = cells.plain(cell);
    return Double.isNaN(value) && !cells.isEmpty(cell) ? dressed(cells, cell) : value;
  }

  /** A number with quotes, thousands marks, an exponent or a unit. */
  private double dressed(Cells cells, int cell) {
    double value = numbers.parse(cells.bytes(), cells.start(cell), cells.end(cell), decimal);
    if (Double.isNaN(value) || !isOwnUnit(cells.bytes(), numbers.end(), cells.end(cell))) {
      return Double.NaN;
    }
    if (decimal == Decimal.UNKNOWN && numbers.twoWays() && use.isPresent()) {
      throw cells.error(
          "%s holds %s, and nothing shows whether its mark is for decimals or thousands; drop the mark if it groups thousands, else add a 0. For a trace, you may set decimal"
                  .formatted(column.mention(), Words.quoted(cells.text(cell)))
              + " = \".\" or \",\" in the sheet's [trace] table");
    }
    decimal = decimal == Decimal.UNKNOWN ? numbers.proven() : decimal;
    return value;
  }

  private boolean isOwnUnit(byte[] bytes, int from, int to) {
    if (from == to || Arrays.equals(bytes, from, to, knownUnit, 0, knownUnit.length)) {
      return true;
    }
    if (use.isEmpty() && column.content().isStamp()) {
      return false;
    }
    String text = Words.of(bytes, from, to);
    boolean own =
        text.isEmpty()
            || (Markers.isUnitAfterNumber(text)
                && use.map(known -> ColumnUnit.of(text).equals(Optional.of(known.unit())))
                    .orElse(true));
    knownUnit = own ? Arrays.copyOfRange(bytes, from, to) : knownUnit;
    return own;
  }

  private double word(Cells cells, int cell, Use channel) {
    byte[] bytes = cells.bytes();
    int from = cells.start(cell);
    int to = cells.end(cell);
    if (Arrays.equals(bytes, from, to, knownWord, 0, knownWord.length)) {
      return knownCode;
    }
    String text = cells.text(cell);
    knownCode = channel.unit() == ColumnUnit.NONE ? Codes.of(channel.channel(), text) : Double.NaN;
    if (missing.has(text)) {
      knownCode = Double.NaN;
    } else if (channel.quantity() == Quantity.K
        && text.matches("(?i)\\+?(1[.,]#)?(inf(inity|0*)|∞)")) {
      // It is what a formula for k gives for 100 % opacity.
      knownCode = Double.MAX_VALUE;
    } else if (Double.isNaN(knownCode)
        && !text.isEmpty()
        && !Markers.isNoReading(bytes, from, to)) {
      String wanted =
          channel.channel().equals(Channels.NOTCH)
              ? "a notch (low-idle, idle, db, 1 to 8)"
              : "a number"
                  + (channel.unit() == ColumnUnit.NONE ? "" : " in " + channel.unit().symbol());
      throw cells.error(
          "%s holds %s, which is not %s; correct it, or if it means no reading set missing = [%2$s] in the sheet's [trace] table"
              .formatted(column.mention(), Words.quoted(text), wanted));
    }
    knownWord = Arrays.copyOfRange(bytes, from, to);
    return knownCode;
  }
}
