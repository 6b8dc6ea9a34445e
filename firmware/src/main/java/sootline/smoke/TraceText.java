package sootline.smoke;

import java.math.BigDecimal;
import java.util.List;

/**
 * The clean CSV text of a trace. Signed results name its SHA-256, so the text of a given trace must
 * never change: plain decimals with no trailing zeros, an empty cell for no reading, and LF.
 */
public final class TraceText {
  private static final int SCALE = 10_000;

  private TraceText() {}

  public static String header(List<String> channels) {
    StringBuilder line = new StringBuilder("time_s");
    channels.forEach(channel -> line.append(',').append(Channels.column(channel)));
    return line.append('\n').toString();
  }

  public static void appendRows(Block rows, StringBuilder text) {
    int notch = rows.channels().indexOf(Channels.NOTCH);
    for (int row = 0; row < rows.size(); row++) {
      appendNumber(rows.times()[row], text);
      for (int channel = 0; channel < rows.channels().size(); channel++) {
        double value = rows.column(channel)[row];
        text.append(',');
        if (channel == notch && value <= 0 && Notch.ofCode(value).isPresent()) {
          text.append(Notch.ofCode(value).get().word());
        } else if (!Double.isNaN(value)) {
          appendNumber(value, text);
        }
      }
      text.append('\n');
    }
  }

  private static void appendNumber(double value, StringBuilder text) {
    long scaled = Math.round(Math.abs(value) * SCALE);
    if (scaled > 1e15 || scaled / (double) SCALE != Math.abs(value)) {
      text.append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
      return;
    }
    text.append(value < 0 ? "-" : "").append(scaled / SCALE);
    long fraction = scaled % SCALE;
    if (fraction != 0) {
      text.append('.');
    }
    for (int place = SCALE / 10; fraction != 0; place /= 10) {
      text.append(fraction / place);
      fraction %= place;
    }
  }
}
